turnery_layer(profiles
  SOURCES contour.cpp corner.cpp curve.cpp message.cpp part.cpp path.cpp segment.cpp segment_shape.cpp settings.cpp
          tapers.cpp text.cpp typed_number.cpp units.cpp
  USES fmt::fmt)
