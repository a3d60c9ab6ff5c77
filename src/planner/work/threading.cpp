// Cuts threads, in passes that are locked to the spindle.
#include <algorithm>

#include "planner/work/work.hpp"

namespace turnery {
namespace {

constexpr double deepest_first_pass = 0.25;  // mm
constexpr double shoulder_gap = 0.2;         // mm
constexpr double oversize = 0.05;            // mm over the crest that the tool may take with the thread

// Where the point stops: half a pitch on into a relief groove or a parting cut, and always short of a shoulder.
double end_of(const View& view, const ThreadCut& thread, double crest, double root, bool parted_there) {
    const Stretch beyond{thread.to_z - thread.pitch / 2, thread.to_z - thread.pitch / 4};
    const bool relieved = highest(clipped(view.stock, beyond)) < crest - unfelt;
    double end = relieved || parted_there ? beyond.from : thread.to_z;
    const Skyline higher = clipped(view.stock, {extent(view.stock).from, thread.to_z + same_place});
    const std::vector<Stretch> shoulders = stretches_below(level(crest + 10 * unfelt, extent(higher)), higher);
    if (shoulders.empty()) return end;
    const Skyline shoulder = clipped(higher, {extent(higher).from, shoulders.back().to});
    const Skyline clear = envelope(shoulder, view.wedge, shoulder_gap, level(root - 1, extent(view.floor)));
    const std::vector<Stretch> blocked = stretches_below(level(root + view.wedge.nose, extent(clear)), clear);
    return blocked.empty() ? end : std::max(end, blocked.back().to);
}

// Where the point starts: at least `run_up` ahead, and in air. On its way to the thread it may score what lies within
// two pitches, such as a chamfer. It is whole pitches ahead, so that another speed gives the same groove.
std::optional<double> start_of(const View& view, const ThreadCut& thread, double crest, double root, double run_up) {
    const auto in_phase = [&](double z) {
        return thread.from_z + thread.pitch * std::ceil((z - thread.from_z) / thread.pitch - same_place);
    };
    const double scored = thread.from_z + 2 * thread.pitch;
    const Stretch ahead{thread.from_z, extent(view.floor).to};
    const Skyline air = envelope(view.stock, view.wedge, 0, level(root - 1, ahead));
    double start = in_phase(thread.from_z + run_up);
    for (const Stretch blocked : stretches_below(level(root + view.wedge.nose, ahead), air)) {
        if (blocked.from < start + thread.pitch) start = std::max(start, in_phase(blocked.to + shoulder_gap));
    }
    const bool clear = highest(clipped(view.stock, {scored, start + thread.pitch})) <= root + unfelt &&
                       highest(clipped(view.stock, {thread.from_z + unfelt, scored})) <= crest + 10 * unfelt;
    return clear ? std::optional(start) : std::nullopt;
}

// For the speed that is asked for or, if the spindle is set by hand and there is room, for any that Z can follow.
double lead_in(const View& view, const ThreadCut& thread, double crest, double root, double rpm, const Setup& setup) {
    const auto run_up = [&](double speed) {
        return thread.pitch + std::max(thread.pitch, 1.1 * speed * speed / setup.limits.z_acceleration);
    };
    const double needed = run_up(thread.pitch * rpm / 60);
    std::optional<double> start;
    if (setup.limits.threads_at_any_speed && setup.limits.z_speed && !setup.tailstock_radius) {
        const double fastest = std::min(*setup.limits.z_speed, thread.pitch * setup.limits.max_rpm / 60);
        start = start_of(view, thread, crest, root, std::max(needed, run_up(fastest)));
    }
    if (!start) start = start_of(view, thread, crest, root, needed);
    if (start) return *start;
    throw InputError(tr(
        "{} has no room for a thread at Z{}: it needs {} ahead of it to be clear of its root at diameter {}",
        label_of(view.tool), fixed_length(thread.from_z, setup.units), shown_length(needed + thread.pitch, setup.units),
        fixed_length(Diameter::of_radius(std::abs(root)), setup.units)));
}

// The infeed falls so that each pass takes the same area, and goes down one flank.
void cut_thread(const Operation& operation, const Workpiece& work, const ThreadCut& thread, PassWriter& writer) {
    const Setup& setup = work.setup();
    const Tool& tool = operation.tool;
    const CuttingOptions& cutting = setup.cutting;
    // Any blunter, and the root would stand in the way of the mating thread.
    if (const double bluntest = thread.standard_nose() * (tool.works_inside() ? 1 : 1.5);
        tool.nose_radius > bluntest + 1e-3) {
        throw InputError(tr("{} is too blunt for a pitch of {}; its nose radius may be {} at most", label_of(tool),
                            shown_length(thread.pitch, setup.units), shown_length(bluntest, setup.units)));
    }
    const View view = work.view(tool);
    const double crest = tool.mirrored({0, thread.crest}).x;
    const double root = tool.mirrored({0, thread.root_for(tool)}).x;
    const double depth = crest - root;
    const double start = lead_in(view, thread, crest, root, operation.cutting.speed.rpm, setup);
    const double end = end_of(view, thread, crest, root, setup.part_off && thread.to_z < setup.part_end() + same_place);
    const bool at_size =
        highest(clipped(view.stock, {thread.from_z - thread.pitch, thread.from_z})) <= crest + oversize;
    if (end > thread.from_z - thread.pitch || !at_size)
        throw InputError(
            tr("{} has no room for a thread at Z{}: the earlier operations do not make a whole pitch of it to size",
               label_of(tool), fixed_length(thread.from_z, setup.units)));

    const double first = operation.cutting.depth;
    const double needed = std::max(std::ceil(depth * depth / (first * first)), 4.0);
    require_few_passes(static_cast<std::size_t>(needed));
    const int passes = static_cast<int>(needed);
    const double nose = view.wedge.nose;
    const double clear = crest + nose + cut_gap;
    double over = view.top + (tool.works_inside() ? cut_gap : raw_gap);
    for (int pass = 1; pass <= passes + static_cast<int>(cutting.spring_passes); ++pass) {
        const double height = crest + nose - depth * std::sqrt(static_cast<double>(std::min(pass, passes)) / passes);
        const double shift = (height - nose - root) * std::tan(radians(cutting.flank_angle));
        const Curve along = line({start + shift, height}, {end + shift, height});
        writer.cut_thread(thread.pitch, start - thread.from_z - thread.pitch / 2, {over, {}}, along,
                          {0, clear - height});
        over = clear;
    }
}

std::vector<ThreadCut> threads_for(Operation::Kind kind, const Setup& setup) {
    return setup.threads_on(kind == Operation::Kind::thread_bore ? Surface::bore : Surface::outside);
}

Cutting cutting_for(const Operation& operation, const Setup& setup) {
    const std::vector<ThreadCut> threads = threads_for(operation.kind, setup);
    const double first_pass = round_figure(deepest_first_pass, Quantity::length, setup.units);
    return {{setup.cutting.thread_rpm},
            {threads.empty() ? 0 : threads.front().pitch, Feed::Per::thread},
            std::min(first_pass, setup.cutting.depth_of_cut)};
}

void lay(const Operation& operation, Workpiece& work, PassWriter& writer) {
    for (const ThreadCut& thread : threads_for(operation.kind, work.setup()))
        cut_thread(operation, work, thread, writer);
}

std::string tool_needed(Operation::Kind kind, const Setup& setup) {
    double nose = std::numeric_limits<double>::infinity();
    double crest = nose;
    double end = 0;
    for (const ThreadCut& thread : threads_for(kind, setup)) {
        nose = std::min(nose, thread.standard_nose());
        crest = std::min(crest, thread.crest);
        end = std::min(end, thread.furthest_z());
    }
    std::string tool = tr("a 60° threading tool with a nose radius of {} or less", shown_length(nose, setup.units));
    if (kind == Operation::Kind::thread_outside) return tool;
    return tr("{}, that enters a bore of {} and reaches {}", tool,
              shown_length(Diameter::of_radius(crest), setup.units),
              shown_length(setup.cutting.allowance - end, setup.units));
}

}  // namespace

const Work threading{cutting_for, lay, tool_needed};

}  // namespace turnery
