turnery_layer(text
  USES fmt::fmt)
