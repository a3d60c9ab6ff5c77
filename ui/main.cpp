#include "ui/app.hpp"

int main(int count, char** words) { return turnery::ui::run_app(count, words); }
