#include "part/thread_match.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "part/thread_class.hpp"
#include "text/message.hpp"

namespace turnery {
namespace {

constexpr double rounded_pitch = 0.01;  // of the pitch: a designer types 1.8 for the 1.814 of 14 threads an inch
constexpr double exact_pitch = 0.003;   // M5 and #10-32, the closest pair, differ by 0.008
constexpr double like_flanks = 10;      // degrees; beyond this it is another form, such as a square thread
constexpr double exact_flanks = 2;      // degrees; Whitworth and UN differ by 5
constexpr double exact_crest = 0.02;    // mm, on diameter

struct StandardThread {
    std::string name;
    ThreadSize size;
    bool usual = true;  // a rare one is named only if no usual one fits as well
};

class StandardThreads {
public:
    StandardThreads() {
        add_metric();
        add_inch();
        add_pipes();
        add_lead_screws();
    }

    std::vector<StandardThread> all;

private:
    // The pitch, or 0 if its series has no such size.
    double add(const std::string& name, bool usual = true) try {
        all.push_back({name, read_thread(name), usual});
        return all.back().size.pitch;
    } catch (const InputError&) {
        return 0;
    }

    // The diameters of ISO 261. Lenses and instruments use more of its fine pitches on them than it lists.
    void add_metric() {
        for (const double major :
             std::initializer_list<double>{1.6, 2,  2.5, 3,  3.5, 4,  5,  6,  7,  8,  9,  10, 11, 12, 14, 15, 16, 17,
                                           18,  20, 22,  24, 25,  26, 27, 28, 30, 32, 33, 35, 36, 38, 39, 40, 42, 45,
                                           48,  50, 52,  55, 56,  58, 60, 62, 64, 65, 68, 70, 72, 75, 76, 80}) {
            const double coarse = add(fmt::format("M{}", major));
            const double coarsest = coarse > 0 ? coarse : major / 7;
            for (const double pitch : {0.25, 0.35, 0.5, 0.75, 1.0, 1.25, 1.5, 2.0, 3.0, 4.0}) {
                if (pitch < coarsest) add(fmt::format("M{}x{}", major, pitch));
            }
        }
    }

    static std::string in_sixteenths(int count) {
        const int common = std::gcd(count, 16);
        std::string fraction = fmt::format("{}/{}", count % 16 / common, 16 / common);
        if (count < 16) return fraction;
        return count % 16 == 0 ? std::to_string(count / 16) : fmt::format("{} {}", count / 16, fraction);
    }

    // It is named with its threads an inch, as in 1/4-20 UNC.
    double add_of_series(const std::string& size, const char* series) {
        const double pitch = add(fmt::format("{} {}", size, series));
        if (pitch > 0) all.back().name = fmt::format("{}-{} {}", size, std::lround(mm_per_inch / pitch), series);
        return pitch;
    }

    void add_inch() {
        for (int number = 0; number <= 12; ++number) {
            for (const char* series : {"UNC", "UNF"}) add_of_series(fmt::format("#{}", number), series);
        }
        for (const char* size : {"1/8", "3/16"}) add_of_series(size, "BSW");
        for (int sixteenths = 4; sixteenths <= 40; ++sixteenths) {
            const std::string size = in_sixteenths(sixteenths);
            add_of_series(size, "BSW");
            const double coarse = add_of_series(size, "UNC");
            const double fine = add_of_series(size, "UNF");
            // ASME B1.1's extra-fine and constant-pitch series.
            for (const int per_inch : {8, 12, 16, 18, 20, 24, 28, 32}) {
                const double pitch = mm_per_inch / per_inch;
                const double coarsest = coarse > 0 ? coarse : sixteenths * mm_per_inch / 16 / 8;
                if (pitch < coarsest && pitch != fine) add(fmt::format("{}-{} UN", size, per_inch), false);
            }
        }
        for (const char* size : {"3/16-32", "1/4-26", "5/16-22", "3/8-20", "7/16-18", "1/2-16", "9/16-16", "5/8-14",
                                 "3/4-12", "7/8-11", "1-10"})
            add(fmt::format("{} BSF", size));
    }

    void add_pipes() {
        for (const int sixteenths : {1, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 24, 28, 32}) {
            for (const char* form : {"G{}", "R{}", "Rc{}", "{} NPT"})
                add(fmt::format(fmt::runtime(form), in_sixteenths(sixteenths)));
        }
    }

    // ISO 2902, with the Tr8x2 of 3D printers, and ASME B1.5.
    void add_lead_screws() {
        for (const int major : {8, 9, 10, 11, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40}) {
            for (const double pitch : {1.5, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0}) {
                if (pitch <= major / 4.0) add(fmt::format("Tr{}x{}", major, pitch), false);
            }
        }
        for (const char* size : {"1/4-16", "5/16-14", "3/8-12", "3/8-10", "7/16-12", "1/2-10", "5/8-10", "5/8-8",
                                 "3/4-8", "3/4-6", "7/8-6", "1-5", "1 1/8-5", "1 1/4-5", "1 1/2-4"})
            add(fmt::format("{} ACME", size), false);
    }
};

struct ThreadOutline {
    double angle;    // degrees between the flanks
    double depth;    // in pitches, on diameter: from a screw's basic crest to its nut's
    double deepest;  // the same, from a sharp crest to a sharp root; or with the most clearance, if both are flat
};

ThreadOutline outline_of_form(ThreadSize::Form form) {
    using enum ThreadSize::Form;
    switch (form) {
        case metric:
        case unified: return {60, 0.625 * std::sqrt(3), 1.8};
        case npt: return {60, 1.6, 1.8};
        case trapezoidal: return {30, 1, 1.5};
        case acme: return {29, 1, 1.5};
        default: return {55, 1.280654, 2};
    }
}

// A standard thread, held against a measured one.
class ThreadTrial {
public:
    ThreadTrial(const StandardThread& standard, const MeasuredThread& measured)
        : standard_(&standard), measured_(&measured), outline_(outline_of_form(standard.size.form)) {}

    [[nodiscard]] bool fits() const {
        const bool same_kind = (size().gauge_length > 0) == measured_->tapered &&
                               size().inside.value_or(measured_->inside) == measured_->inside;
        // Allowances must not add up, or almost any size would be near to some thread.
        const bool proud = measured_->crest && crest_lost() < -size().pitch / 20;
        const bool same_pitch = has_pitch_within(is_usual() && !proud ? rounded_pitch : exact_pitch);
        return same_kind && same_pitch && has_flanks_within(like_flanks) && takes_its_starts() && has_its_diameter() &&
               has_its_depth();
    }

    [[nodiscard]] bool has_exact_pitch() const { return has_pitch_within(exact_pitch); }
    [[nodiscard]] bool has_exact_flanks() const { return has_flanks_within(exact_flanks); }
    [[nodiscard]] bool is_usual() const { return standard_->usual; }

    [[nodiscard]] bool has_crest_in_class() const {
        const std::optional<ThreadClass> fit = class_of(size(), measured_->inside);
        const double most = std::min(fit ? fit->crest.most : exact_crest, size().pitch / 4);
        return measured_->crest && crest_lost() > -exact_crest && crest_lost() <= most;
    }

    [[nodiscard]] ThreadMatch match() const {
        const bool as_measured = has_crest_in_class() && crest_lost() > exact_crest;
        const Diameter basic(std::round(basic_crest() * 1e3) / 1e3);
        return {name_with_starts() + (measured_->left_hand ? " LH" : ""), size().pitch,
                as_measured ? measured_->crest.value() : basic};
    }

private:
    [[nodiscard]] const ThreadSize& size() const { return standard_->size; }
    [[nodiscard]] double side() const { return measured_->inside ? -1 : 1; }
    [[nodiscard]] double basic_depth() const { return outline_.depth * size().pitch; }

    [[nodiscard]] double basic_crest() const {
        return size().major.value().mm() - (measured_->inside ? basic_depth() : size().gauge_length / 16);
    }

    // How much less metal it has than the basic profile, on diameter.
    [[nodiscard]] double crest_lost() const { return side() * (basic_crest() - measured_->crest.value().mm()); }
    [[nodiscard]] double root_lost() const {
        return side() * (basic_crest() - measured_->root.value().mm()) - basic_depth();
    }

    [[nodiscard]] bool has_pitch_within(double share) const {
        return std::abs(measured_->pitch - size().pitch) <= share * size().pitch;
    }

    [[nodiscard]] bool has_flanks_within(double degrees) const {
        return std::abs(measured_->angle.value_or(outline_.angle) - outline_.angle) <= degrees;
    }

    [[nodiscard]] bool takes_its_starts() const {
        constexpr int most_starts = 8;
        const bool can_say = size().form == ThreadSize::Form::metric || size().form == ThreadSize::Form::trapezoidal;
        return measured_->starts == 1 || (can_say && measured_->starts <= most_starts);
    }

    // The clearance is that of the loosest class, or of a model that is meant for a 3D printer.
    [[nodiscard]] bool has_its_diameter() const {
        const double clearance = 0.15 + 0.2 * size().pitch;
        // A crest gains so much if it is drawn sharp. So does a nut's, if it was made by subtracting its screw.
        const double point = 0.22 * size().pitch + exact_crest;
        if (!measured_->crest) return measured_->root && root_lost() > -point && root_lost() < clearance + point;
        const double most_gained = point + (measured_->tapered ? clearance / 2 : 0);
        return crest_lost() > -most_gained && crest_lost() < clearance;
    }

    [[nodiscard]] bool has_its_depth() const {
        if (!measured_->crest || !measured_->root) return true;
        constexpr double shallowest = 0.6;  // of the basic depth
        const double depth = basic_depth() + root_lost() - crest_lost();
        // With more metal than the basic profile at both, it is not drawn sharp: it is too large for its mate.
        const bool oversize = !measured_->tapered && std::max(crest_lost(), root_lost()) < -2 * exact_crest;
        return !oversize && depth > shallowest * basic_depth() && depth < outline_.deepest * size().pitch;
    }

    [[nodiscard]] std::string name_with_starts() const {
        if (measured_->starts == 1) return standard_->name;
        const char* const form = size().form == ThreadSize::Form::metric ? "M{}xPh{:g}P{}" : "Tr{}x{:g}(P{})";
        return fmt::format(fmt::runtime(form), size().major.value().mm(), measured_->starts * size().pitch,
                           size().pitch);
    }

    const StandardThread* standard_;
    const MeasuredThread* measured_;
    ThreadOutline outline_;
};

}  // namespace

std::vector<ThreadMatch> matching_threads(const MeasuredThread& measured) {
    static const StandardThreads standards;
    std::vector<ThreadTrial> trials;
    for (const StandardThread& standard : standards.all) {
        if (const ThreadTrial trial(standard, measured); trial.fits()) trials.push_back(trial);
    }
    // The evidence, strongest first. Each piece rules out the threads that fail it, unless all of them do.
    for (const auto test : {&ThreadTrial::has_exact_pitch, &ThreadTrial::has_crest_in_class,
                            &ThreadTrial::has_exact_flanks, &ThreadTrial::is_usual}) {
        const auto fails = [&](const ThreadTrial& trial) { return !(trial.*test)(); };
        if (!std::all_of(trials.begin(), trials.end(), fails)) std::erase_if(trials, fails);
    }
    std::vector<ThreadMatch> matches;
    matches.reserve(trials.size());
    for (const ThreadTrial& trial : trials) matches.push_back(trial.match());
    return matches;
}

}  // namespace turnery
