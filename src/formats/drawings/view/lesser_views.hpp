// Which of a sheet's figures give way to which, so that only real rivals are put to the user.
#pragma once

#include "drawings/view/view.hpp"

namespace turnery::dxf {

/// Drops the cells of tables, end views, symbols, and further views of a part. One view at least is left.
void drop_lesser_views(const Layout& layout, std::vector<View>& views);

}  // namespace turnery::dxf
