#include "planner/proposal/rest.hpp"

#include "part/grooves.hpp"
#include "planner/proposal/trial.hpp"

namespace turnery {
namespace {

using Kind = Operation::Kind;

// What a tool leaves above the part, but for the fillets of the main tool's nose. Those call for no other tool.
class Rest {
public:
    explicit Rest(const Workpiece& work) : goal_(with_fillets(work)), left_(left_by(work)) {}

    [[nodiscard]] Region left_by(const Workpiece& work) const { return {goal_, work.outside()}; }

    // Where more than the tolerance is left.
    [[nodiscard]] std::vector<Stretch> places(const Workpiece& work, double least = unfelt) const {
        const double tolerance = std::max(work.setup().cutting.tolerance, least);
        std::vector<Stretch> found = stretches_below(raised(goal_, tolerance), work.outside());
        std::erase_if(found, [&](Stretch place) { return place.to - place.from < tolerance; });
        return found;
    }

    [[nodiscard]] bool is_made(const Region& still_left, Stretch place) const {
        return still_left.area(place) < left_.area(place) / 10;
    }

private:
    // The fillets are those of a corner. A groove that the nose cannot enter is still to be made.
    static Skyline with_fillets(const Workpiece& work) {
        const Setup& setup = work.setup();
        const View view = work.view(setup.tool);
        const double nose = setup.tool.nose_radius;
        const Wedge disc{nose, radians(90), radians(90)};
        Skyline rolled = surface_cut_by(envelope(view.part, disc, 0, view.floor), disc);
        for (const SquareGroove& groove : square_grooves(setup.contour)) {
            const Stretch between_walls{groove.by_the_lips[1].z, groove.by_the_lips[0].z};
            const double sag = nose - std::sqrt(std::max(nose * nose - groove.width * groove.width / 4, 0.0));
            if (groove.width < 2 * nose && sag < groove.depth)
                rolled = lower(rolled, clipped(view.part, between_walls));
        }
        const double back = setup.find(Kind::part_off) != nullptr ? top_of_back(setup.contour).z : setup.part_end();
        return clipped(lower(rolled, raised(view.part, nose)), {back, 0});
    }

    Skyline goal_;
    Region left_;
};

// In a shallow groove, a turning tool may leave only its fillets, and yet no wall.
std::size_t grooves_with_walls(const Workpiece& work) {
    constexpr std::size_t most_tried = 40;
    std::vector<SquareGroove> grooves = square_grooves(work.setup().contour);
    grooves.resize(std::min(grooves.size(), most_tried));
    const Skyline outside = grooves.empty() ? Skyline{} : work.outside();
    const auto is_clear = [&](Point place) { return height_at(outside, place.z) < place.x; };
    return std::count_if(grooves.begin(), grooves.end(), [&](const SquareGroove& groove) {
        return is_clear(groove.by_the_lips[0]) && is_clear(groove.by_the_lips[1]);
    });
}

Workpiece finished_outside(const Setup& setup, std::span<const Tool> library) {
    Workpiece work(setup, library);
    for (const Operation& operation : setup.operations) {
        const bool parts_off = facts_of(operation.kind).makes == OperationFacts::Makes::loose_part;
        if (shapes_the_part(operation.kind) && surface_of(operation.kind) == Surface::outside && !parts_off)
            finish_with(work, operation.tool);
    }
    return work;
}

bool overlaps_any(Stretch place, const std::vector<Stretch>& others) {
    return std::ranges::any_of(others, [&](Stretch other) { return other.from < place.to && other.to > place.from; });
}

Setup turned_with(Setup setup, const Tool& tool) {
    setup.tool = tool;
    for (Operation& operation : setup.operations) {
        if (takes(operation.kind, tool)) operation.tool = tool;
    }
    return setup;
}

}  // namespace

std::vector<OperationChoice> propose_rest(Workpiece work, std::span<const Tool> library) {
    const Setup& setup = work.setup();
    finish_with(work, setup.tool);
    const Rest rest(work);
    const std::vector<Stretch> places = rest.places(work);
    if (places.empty()) return {};
    Tools left_hands = of_kind(library, Tool::Kind::left_hand);
    Tools blades = of_kind(library, Tool::Kind::blade);
    left_hands.push_back(nullptr);
    blades.push_back(nullptr);
    std::pair<const Tool*, const Tool*> best;
    std::pair<std::size_t, std::size_t> most_made;  // places, and then grooves with walls
    double least_left = 0;
    for (const int count : {1, 2}) {
        for (const Tool* const left : left_hands) {
            for (const Tool* const blade : blades) {
                if ((left != nullptr ? 1 : 0) + (blade != nullptr ? 1 : 0) != count) continue;
                Workpiece tried = work;
                for (const Tool* const tool : {left, blade}) {
                    if (tool != nullptr) finish_with(tried, *tool);
                }
                const Region still_left = rest.left_by(tried);
                const auto is_made = [&](Stretch place) { return rest.is_made(still_left, place); };
                const decltype(most_made) made(std::count_if(places.begin(), places.end(), is_made),
                                               grooves_with_walls(tried));
                const double left_over = still_left.area({setup.part_end(), 0});
                if (made.first == 0 || made < most_made || (made == most_made && left_over >= least_left)) continue;
                best = {left, blade};
                most_made = made;
                least_left = left_over - negligible_area;
            }
        }
    }
    std::vector<OperationChoice> choices;
    if (best.first != nullptr) choices.push_back({Kind::back_turn, *best.first});
    if (best.second != nullptr) choices.push_back({Kind::groove, *best.second});
    return choices;
}

std::vector<OperationChoice> propose_more_rest(Workpiece work, std::span<const OperationChoice> first,
                                               std::span<const Tool> library) {
    constexpr std::size_t most_tools = 3;
    finish_with(work, work.setup().tool);
    for (const OperationChoice& choice : first) finish_with(work, choice.tool.value());
    std::vector<OperationChoice> choices;
    while (choices.size() < most_tools) {
        const Rest rest(work);
        const std::vector<Stretch> places = rest.places(work);
        OperationChoice best;
        std::ptrdiff_t most_made = 0;
        for (const Kind kind :
             places.empty() ? std::vector<Kind>{} : std::vector{Kind::finish_outside, Kind::back_turn, Kind::groove}) {
            for (const Tool* const tool : of_kind(library, facts_of(kind).tool)) {
                Workpiece tried = work;
                finish_with(tried, *tool);
                const Region still_left = rest.left_by(tried);
                // The fillet of a blunter nose is not to pass for the drawing.
                const std::vector<Stretch> left =
                    tool->nose_radius > work.setup().tool.nose_radius ? rest.places(tried) : std::vector<Stretch>{};
                const auto made = std::ranges::count_if(places, [&](Stretch place) {
                    return rest.is_made(still_left, place) && !overlaps_any(place, left);
                });
                if (made > most_made) std::tie(best, most_made) = std::pair(OperationChoice{kind, *tool}, made);
            }
        }
        if (most_made == 0) break;
        finish_with(work, *best.tool);
        choices.push_back(best);
    }
    return choices;
}

std::optional<Tool> inside_blade_for(const Workpiece& work, std::span<const Tool> library) {
    const Skyline wanted = clipped(work.wanted_hole(), {work.setup().part_end(), 0});
    const std::vector<Stretch> places =
        stretches_below(work.hole(), raised(wanted, -std::max(work.setup().cutting.tolerance, unfelt)));
    const Region left(work.hole(), wanted);
    const auto rank_of = [&](const Tool& blade) {
        Workpiece tried = work;
        finish_with(tried, blade);
        const Region still_left(tried.hole(), wanted);
        const auto made = std::count_if(places.begin(), places.end(),
                                        [&](Stretch place) { return still_left.area(place) < left.area(place) / 5; });
        return std::tuple(made, blade.flat, blade.shank);
    };
    std::optional<Tool> best;
    std::tuple<std::ptrdiff_t, double, double> best_rank{1, 0, 0};
    for (const Tool* const blade : places.empty() ? Tools{} : of_kind(library, Tool::Kind::inside_blade)) {
        if (const auto rank = rank_of(*blade); rank > best_rank) std::tie(best, best_rank) = std::pair(*blade, rank);
    }
    return best;
}

std::vector<const Tool*> tools_to_clear(const Setup& setup, std::span<const Tool> library,
                                        std::span<const Stretch> places) {
    const Workpiece finished = finished_outside(setup, library);
    const Rest rest(finished);
    Tools found(places.size());
    for (const Tool::Kind kind : {Tool::Kind::left_hand, Tool::Kind::turning, Tool::Kind::blade}) {
        for (const Tool* const tool : of_kind(library, kind)) {
            if (std::find(found.begin(), found.end(), nullptr) == found.end()) return found;
            // A turning tool takes the main one's place, and any other follows it.
            const bool replaces = kind == Tool::Kind::turning;
            const std::optional<Setup> other = replaces ? std::optional(turned_with(setup, *tool)) : std::nullopt;
            Workpiece tried = replaces ? finished_outside(*other, library) : finished;
            if (!replaces) finish_with(tried, *tool);
            const Region still_left = rest.left_by(tried);
            const std::vector<Stretch> unmade = (replaces ? Rest(tried) : rest).places(tried, rough_leeway);
            for (std::size_t i = 0; i < places.size(); ++i) {
                if (found[i] == nullptr && rest.is_made(still_left, places[i]) && !overlaps_any(places[i], unmade))
                    found[i] = tool;
            }
        }
    }
    return found;
}

}  // namespace turnery
