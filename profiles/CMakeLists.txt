turnery_layer(profiles
  USES fmt::fmt)
