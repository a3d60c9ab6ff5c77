turnery_layer(run
  USES turnery::job Threads::Threads)
