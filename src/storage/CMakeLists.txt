turnery_layer(storage
  SOURCES files.cpp folders.cpp machine_file.cpp machine_keys.cpp part_file.cpp text_file.cpp
  USES turnery::stepper
  HIDES Boost::headers SQLiteCpp SQLite::SQLite3 tomlplusplus::tomlplusplus)
