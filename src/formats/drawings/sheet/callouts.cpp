// The texts and dimensions of a sheet that name a thread, or give limits.

#include <algorithm>
#include <set>

#include "drawings/sheet/words.hpp"
#include "text/message.hpp"
#include "text/text.hpp"

namespace turnery::dxf {
namespace {

constexpr std::size_t most_attempts = 5000;  // at reading a text as a callout

bool starts_as(std::string_view word, std::string_view letters) {
    return word.starts_with(letters) && word.find_first_of("0123456789") == letters.size();
}

// On a drawing, 30 -0.1 is no sum: the deviation that is left out is 0.
std::string with_both_deviations(std::string_view text) {
    const std::size_t sign = text.find_first_of("+-");
    if (sign == std::string_view::npos) return std::string(text);
    const std::vector<std::string_view> size = words_of(text.substr(0, sign), " /");
    const std::vector<std::string_view> deviation = words_of(text.substr(sign + 1), " /");
    if (size.size() != 1 || deviation.size() != 1 || !mentions(deviation[0], {".", ","}) ||
        deviation[0].find_first_not_of("0123456789.,") != std::string_view::npos)
        return std::string(text);
    return text[sign] == '-' ? fmt::format("{} 0/-{}", size[0], deviation[0])
                             : fmt::format("{} +{}/0", size[0], deviation[0]);
}

class CalloutReader {
public:
    explicit CalloutReader(Units units) : units_(units) {}

    std::optional<Callout> read(const std::string& text) {
        if (auto thread = thread_in(text)) return Callout{.thread = std::move(thread)};
        if (!gives_limits(text) || ++attempts_ > most_attempts) return std::nullopt;
        return Callout{.text = text, .limits = tolerance_in(text, units_)};
    }

private:
    // The longest run of words that is a thread's name.
    std::optional<Callout::Thread> thread_in(const std::string& text) {
        constexpr std::size_t most_words = 5;
        const std::vector<std::string_view> words = words_of(text, " \n");
        const bool named_form = mentions(lower_case(text), {"unc", "unf", "unef", "npt", "bsw", "bsf", "acme", "tpi"});
        for (std::size_t first = 0; first < words.size(); ++first) {
            const std::string_view word = words[first];
            const bool sure = starts_as(word, "M") || starts_as(word, "Tr") || starts_as(word, "G") ||
                              (named_form && (starts_as(word, "") || starts_as(word, "#")));
            // Among other words these are more often a radius, a fit or a count.
            const bool doubtful =
                first == 0 && (starts_as(word, "P") || (starts_as(word, "#")) || mentions(word, {"/"}));
            for (std::size_t count = std::min(most_words, words.size() - first); (sure || doubtful) && count > 0;
                 --count) {
                std::string name(word);
                for (std::size_t i = 1; i < count; ++i) (name += ' ') += words[first + i];
                const std::optional<ThreadSize> size = thread_named(name);
                if (!size || size->length) continue;
                const std::string_view last = words[first + count - 1];
                const std::string before(text.data(), word.data());
                return Callout::Thread{name, *size, sure, before + "thread" + (last.data() + last.size())};
            }
        }
        return std::nullopt;
    }

    std::optional<ThreadSize> thread_named(std::string& name) try {
        if (++attempts_ > most_attempts) return std::nullopt;
        if (units_ != Units::mm) name = with_units(name, units_);
        return read_thread(name);
    } catch (const InputError&) {
        return std::nullopt;
    }

    Units units_;
    std::size_t attempts_ = 0;
};

}  // namespace

std::optional<Tolerance> tolerance_in(std::string_view text, Units units) try {
    const std::string_view sign = "Ø";
    if (text.starts_with(sign)) text = trimmed(text.substr(sign.size()));
    return read_tolerance(with_both_deviations(text), units, Comma::decimal);
} catch (const InputError&) {
    return std::nullopt;
}

std::vector<Callout> callouts_of(const Sheet& sheet) {
    std::vector<Callout> callouts;
    CalloutReader reader(sheet.units.shown);
    std::set<std::string_view> on_dimensions;
    for (const Dimension& dimension : sheet.dimensions) {
        std::optional<Callout> callout = reader.read(dimension.text);
        if (!callout) continue;
        on_dimensions.insert(dimension.text);
        callout->place = dimension.from;
        callout->direction = dimension.direction;
        callout->tips = {dimension.from, dimension.to};
        callouts.push_back(*callout);
    }
    for (const Label& label : sheet.labels) {
        std::optional<Callout> callout = reader.read(label.text);
        if (!callout) continue;
        callout->place = label.place;
        callout->tips = label.tips;
        // The figure of an exploded dimension is a label too.
        if (callout->thread || !callout->tips.empty() || !on_dimensions.contains(label.text))
            callouts.push_back(*callout);
    }
    return callouts;
}

}  // namespace turnery::dxf
