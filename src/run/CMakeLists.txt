turnery_layer(run
  FOLDERS scales
  USES turnery::job turnery::simulation Threads::Threads)
