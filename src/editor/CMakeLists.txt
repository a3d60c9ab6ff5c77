turnery_layer(editor
  SOURCES document.cpp lathe.cpp playback.cpp recovery.cpp replanner.cpp segment_edits.cpp workbench.cpp
  USES turnery::controllers turnery::report)
