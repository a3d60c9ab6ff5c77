turnery_layer(platform
  USES turnery::text
  HIDES Boost::headers Threads::Threads)
