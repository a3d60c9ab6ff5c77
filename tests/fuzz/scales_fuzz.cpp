// What comes from the scales' adapter.
#include "fuzz.hpp"
#include "run/scales/scale_reader.hpp"

void feed(const std::string& bytes) {
    using namespace turnery;
    ScaleReader whole;
    const std::vector<ScaleCount> counts = whole.take(bytes).counts;
    // It makes no difference where the line cuts the text.
    ScaleReader bytewise;
    std::vector<ScaleCount> again;
    for (const char& byte : bytes) {
        for (const ScaleCount& count : bytewise.take({&byte, 1}).counts) again.push_back(count);
    }
    require(again == counts);
    // Whatever came before it, the next whole field gets through.
    whole.take(";");
    require(whole.take("Z-456;").counts == std::vector<ScaleCount>{{Axis::z, -456}});
}
