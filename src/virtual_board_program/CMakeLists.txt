add_executable(turnery-virtual-board main.cpp panel.cpp scales_port.cpp)
target_link_libraries(turnery-virtual-board PRIVATE turnery::virtual_board turnery::simulation turnery::storage CLI11::CLI11)
