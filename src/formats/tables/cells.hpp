// Splits delimited text into rows of cells, as spreadsheets quote them.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace turnery {

struct Row {
    std::size_t number = 0;  // from 1, as a spreadsheet counts them
    std::vector<std::string> cells;
};

/// Calls `visit` for each row until it returns false. Cells are trimmed. A quotation mark opens a quoted cell only
/// at the cell's start, so 1/2" needs no quoting.
void for_each_row(std::string_view text, char separator, const std::function<bool(Row&)>& visit);

}  // namespace turnery
