# file/ turns the text into a sheet, sheet/ sorts out what is drawn on it, view/ finds the part, and reading/ sizes it.
turnery_layer(drawings
  FOLDERS file sheet view reading
  USES turnery::outlines
  HIDES Boost::headers ICU::uc)
target_compile_definitions(turnery_drawings PRIVATE BOOST_ALLOW_DEPRECATED_HEADERS)
# Each holds a large part of Boost, and would keep the rest waiting.
set_source_files_properties(sheet/box_index.cpp sheet/clusters.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
