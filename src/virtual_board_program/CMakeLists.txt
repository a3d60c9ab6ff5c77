add_executable(turnery-virtual-board main.cpp panel.cpp)
target_link_libraries(turnery-virtual-board PRIVATE turnery::virtual_board turnery::storage CLI11::CLI11)
