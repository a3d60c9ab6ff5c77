turnery_layer(run
  USES turnery::job turnery::simulation Threads::Threads)
