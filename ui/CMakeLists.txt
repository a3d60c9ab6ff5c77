find_package(wxWidgets 3.2 REQUIRED COMPONENTS stc core base)
find_package(PkgConfig REQUIRED)
pkg_check_modules(GTK REQUIRED IMPORTED_TARGET gtk+-3.0)

add_library(wx INTERFACE)
target_include_directories(wx SYSTEM INTERFACE ${wxWidgets_INCLUDE_DIRS})
target_compile_definitions(wx INTERFACE ${wxWidgets_DEFINITIONS} wxNO_UNSAFE_WXSTRING_CONV)
target_link_libraries(wx INTERFACE ${wxWidgets_LIBRARIES})

turnery_layer(ui
  SOURCES app.cpp calibration_dialog.cpp cut_page.cpp dimensions.cpp drawing_view.cpp desktop.cpp dxf_dialog.cpp export_dialog.cpp
          file_actions.cpp operations_page.cpp program_page.cpp tools_dialog.cpp
          machine_bar.cpp machine_dialog.cpp main_window.cpp menus.cpp run_options.cpp painter.cpp palette.cpp part_page.cpp playback_bar.cpp run_page.cpp
          scene.cpp segment_grid.cpp segment_rows.cpp set_up_panel.cpp setting_field.cpp setup_sheet.cpp
          shape_icons.cpp solid.cpp speed_plot.cpp tool_picture.cpp verdict_bar.cpp widgets.cpp
  USES turnery::editor wx
  HIDES PkgConfig::GTK)
target_compile_definitions(turnery_ui PRIVATE TURNERY_VERSION="${PROJECT_VERSION}")
target_compile_options(turnery_ui PRIVATE -O1)

add_executable(turnery-gui main.cpp)
target_link_libraries(turnery-gui PRIVATE turnery::ui)
