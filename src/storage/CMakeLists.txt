turnery_layer(storage
  USES turnery::motion turnery::platform
  HIDES Boost::headers SQLiteCpp SQLite::SQLite3 tomlplusplus::tomlplusplus)
