// Which of a sheet's figures give way to which, so that only parts are put to the user.
#pragma once

#include <algorithm>

#include "drawings/view/view.hpp"

namespace turnery::dxf {

/// Drops each view that gives way to another, unless none would be left.
template <typename GivesWay>
void thin_out(std::vector<View>& views, const GivesWay& gives_way) {
    std::vector<View> kept;
    for (const View& view : views) {
        if (std::none_of(views.begin(), views.end(), [&](const View& other) { return gives_way(view, other); }))
            kept.push_back(view);
    }
    if (!kept.empty()) views = std::move(kept);
}

/// Drops tables, end views, symbols, and further views of a part. One view at least is left.
void drop_lesser_views(const Layout& layout, std::vector<View>& views);

}  // namespace turnery::dxf
