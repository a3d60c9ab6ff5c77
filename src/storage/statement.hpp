// Runs a prepared SQL statement. Values are always bound, never pasted into the SQL.
#pragma once

#include <SQLiteCpp/Statement.h>

namespace turnery {

template <typename... Values>
void run(SQLite::Statement& statement, const Values&... values) {
    int index = 0;
    (statement.bind(++index, values), ...);
    statement.exec();
    statement.reset();
}

}  // namespace turnery
