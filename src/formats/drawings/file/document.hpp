// A DXF file as it is stored: blocks of entities, with their layers and line types.
#pragma once

#include <map>

#include "drawings/file/entities.hpp"
#include "drawings/sheet/sheet.hpp"

namespace turnery::dxf {

/// Names are in lower case. It can be moved but not copied, because its entities point into its tables.
struct Document {
    struct LineType {
        Style style = Style::visible;
    };
    struct Layer {
        std::string name;
        Style style = Style::visible;
        const LineType* line_type = nullptr;
        bool off = false;
        bool frozen = false;
    };
    struct Member {
        Entity entity;
        const Layer* layer = nullptr;
        const LineType* line_type = nullptr;  // null: its layer's
        bool by_block = false;                // it has the line type of what inserts it
    };
    struct Block {
        Vector base;
        std::vector<Member> members;
    };

    Document() = default;
    Document(Document&&) = default;

    std::map<std::string, LineType> line_types;
    std::map<std::string, Layer> layers;
    std::map<std::string, Block> blocks;
    Block model;
    Block paper;
    int units_code = 0;      // $INSUNITS
    bool has_solid = false;  // a body or a mesh, which is not read
};

/// Throws InputError if the file is damaged or past the limits, so that walking its blocks is safe.
Document read_document(std::string_view text);

}  // namespace turnery::dxf
