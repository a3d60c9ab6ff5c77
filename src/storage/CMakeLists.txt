turnery_layer(storage
  SOURCES database.cpp files.cpp folders.cpp machine_file.cpp machine_keys.cpp part_file.cpp run_log.cpp text_file.cpp
          tool_library.cpp tool_row.cpp
  USES turnery::stepper
  HIDES Boost::headers SQLiteCpp SQLite::SQLite3 tomlplusplus::tomlplusplus)
