turnery_layer(profiles
  SOURCES contour.cpp corner.cpp curve.cpp iso_tool.cpp material.cpp message.cpp operation.cpp part.cpp part_shape.cpp
          path.cpp segment.cpp segment_shape.cpp settings.cpp setup.cpp tapers.cpp text.cpp thread.cpp tool.cpp
          tool_figures.cpp typed_number.cpp units.cpp
  USES fmt::fmt)
