turnery_layer(editor
  USES turnery::controllers turnery::report)
