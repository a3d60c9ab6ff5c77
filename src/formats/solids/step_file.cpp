#include "solids/step_file.hpp"

#include "platform/folders.hpp"
#include "platform/process.hpp"
#include "solids/bodies.hpp"
#include "solids/mesh.hpp"
#include "solids/model_text.hpp"
#include "solids/solid_limits.hpp"

namespace turnery::solids {
namespace {

constexpr double step_noise = 1e-5;  // mm: CAD programs work to this or better

// `failure` is the message for any trouble that has none of its own.
std::string ask_step_program(const std::string& command, std::string_view input, const std::string& failure,
                             const ReadingProgress& progress) {
    CappedRun run = run_capped({step_program().string(), command}, input, {limits::step_memory, limits::step_seconds},
                               [&](std::size_t hundredths) { progress(static_cast<double>(hundredths) / 100); });
    if (run.end == CappedRun::End::not_started) {
        throw InputError(
            tr("STEP needs Open CASCADE, which this copy of Turnery has not been built with; in its "
               "checkout, run ./start --step once"));
    }
    if (run.end == CappedRun::End::out_of_time) {
        throw InputError(tr("it takes longer than the limit of {} s; save the part by itself, without modelled threads",
                            limits::step_seconds));
    }
    switch (run.end == CappedRun::End::exited ? static_cast<StepStatus>(run.status) : StepStatus::unreadable) {
        case StepStatus::done: return std::move(run.output);
        case StepStatus::too_many_bodies: refuse_too_many_bodies();
        case StepStatus::too_many_triangles: refuse_too_many_triangles();
        case StepStatus::out_of_memory:
            throw InputError(tr("it takes more than the limit of {} MB of memory; save the part by itself",
                                limits::step_memory >> 20));
        default: throw InputError(failure);
    }
}

}  // namespace

bool looks_like_step(std::string_view bytes) {
    const std::string opening = opening_of(bytes);
    return opening.starts_with("iso-10303-21") ||
           (opening.starts_with("/*") && opening.find("iso-10303-21;") != std::string::npos);
}

StepModel parse_step(std::string_view bytes, const ReadingProgress& progress) {
    if (bytes.size() > limits::step_bytes) {
        throw InputError(tr("the file is larger than the limit of {} MB for STEP; save the part by itself",
                            limits::step_bytes >> 20));
    }
    if (!looks_like_step(bytes))
        throw InputError(tr("this is not a STEP file, which starts with ISO-10303-21; save it again"));
    const std::string damaged = tr("this STEP file is damaged; save it again");
    const std::optional<std::string> text = text_of(bytes);
    if (!text) throw InputError(damaged);
    if (text->rfind("END-ISO-10303-21") == std::string::npos)
        throw InputError(tr("the file is cut short; save it again"));
    StepModel model;
    Handover(ask_step_program("read", *text, damaged, progress))(model);
    for (Body& body : model.bodies) {
        body.noise = step_noise;
        weld(body);
        const std::vector<Seam> seams = seams_of(body);
        body.closed =
            std::none_of(seams.begin(), seams.end(), [](const Seam& seam) { return seam.left == seam.right; });
    }
    std::erase_if(model.bodies, [](const Body& body) { return body.triangles.empty() && !body.damaged; });
    if (model.bodies.empty())
        throw InputError(tr("this STEP file holds no solid; if it is an assembly of other files, open one of those"));
    return model;
}

std::string step_text(StepSection section) {
    return ask_step_program("write", Handover()(section).bytes(),
                            tr("this outline cannot be made into a STEP solid; export it as STL"), [](double) {});
}

}  // namespace turnery::solids
