#include <gmock/gmock.h>

#include <rapidcheck.h>

#include "support/scratch.hpp"
#include "text/message.hpp"
#include "text/typed_number.hpp"

namespace turnery::test {
namespace {

using testing::HasSubstr;

double mm(const char* text, Units units = Units::mm) { return read_number(text, Quantity::length, units); }
std::string complaint(const char* text) {
    return thrown<InputError>([&] { mm(text); });
}

TEST(TypedNumber, ReadsWhatMachinistsType) {
    EXPECT_DOUBLE_EQ(mm("12,5"), 12.5);
    EXPECT_DOUBLE_EQ(mm("1/2\""), 12.7);
    EXPECT_DOUBLE_EQ(mm("1 1/4 in"), 31.75);
    EXPECT_DOUBLE_EQ(mm("1-1/4\""), 31.75);
    EXPECT_DOUBLE_EQ(mm("1½”"), 38.1);
    EXPECT_DOUBLE_EQ(mm("25.4/2"), 12.7);
    EXPECT_DOUBLE_EQ(mm(" (20 - 2*0.5) / 2 "), 9.5);
    EXPECT_DOUBLE_EQ(mm("−.5"), -0.5);
    EXPECT_DOUBLE_EQ(mm("1.5E1"), 15);
    EXPECT_DOUBLE_EQ(mm("10 MM", Units::inch), 10);
    EXPECT_DOUBLE_EQ(mm("2", Units::inch), 50.8);
    EXPECT_DOUBLE_EQ(read_number("100 sfm", Quantity::surface_speed, Units::mm), 30.48);
}

TEST(TypedNumber, RefusesWhatIsNotAFiniteNumber) {
    for (const char* text :
         {"", "nan", "inf", "1e999", "1/0", "12 5", "1.2.3", "0x10", "5 cm", "(1", "1,000.5", "12°"}) {
        EXPECT_NE(complaint(text), "") << text;
    }
}

TEST(TypedNumber, NeverGuessesBetweenTwoReadings) {
    EXPECT_THAT(complaint("1,200"), HasSubstr("could mean 1.2 or 1200"));
    EXPECT_THAT(complaint("1-1/4"), HasSubstr("mixed number or a subtraction"));
    EXPECT_DOUBLE_EQ(read_number("1,200", Quantity::length, Units::mm, Comma::decimal), 1.2);
    EXPECT_DOUBLE_EQ(mm("65,024"), 65.024);
    EXPECT_THROW(read_number("2,500", Quantity::rpm, Units::mm), InputError);
}

TEST(TypedNumber, ReadsBackWhatIsWrittenExactly) {
    EXPECT_TRUE(rc::check([](bool inch) {
        const Units units = inch ? Units::inch : Units::mm;
        const double value = *rc::gen::inRange(0, 2'000'000) / 1000.0;
        RC_ASSERT(std::abs(mm(exact(value, Quantity::length, units).c_str(), units) - value) < 1e-9);
    }));
}

TEST(ShownNumber, OneTooSmallForItsPlacesKeepsTwoDigitsAndHasNoExponent) {
    EXPECT_EQ(shown_length(0.000042 * mm_per_inch, Units::inch), "0.000042 in");
    EXPECT_EQ(shown_length(-0.000314, Units::mm), "-0.00031 mm");
    EXPECT_EQ(shown_length(1e-12, Units::mm), "0 mm");
}

}  // namespace
}  // namespace turnery::test
