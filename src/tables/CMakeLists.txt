turnery_layer(tables
  SOURCES cells.cpp columns.cpp segment_table.cpp
  USES turnery::profiles)
