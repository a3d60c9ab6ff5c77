turnery_layer(storage
  USES turnery::motion
  HIDES Boost::headers SQLiteCpp SQLite::SQLite3 tomlplusplus::tomlplusplus)
