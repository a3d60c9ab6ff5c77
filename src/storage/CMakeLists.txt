turnery_layer(storage
  USES turnery::stepper
  HIDES Boost::headers SQLiteCpp SQLite::SQLite3 tomlplusplus::tomlplusplus)
