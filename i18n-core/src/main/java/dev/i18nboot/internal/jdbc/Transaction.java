package dev.i18nboot.internal.jdbc;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/** One transaction. Its SQL is written with Yii 2's names, and values are always bound. */
record Transaction(Connection connection, Dialect dialect, TableNames names, int timeoutSeconds) {

    private static final int FETCH_SIZE = 2000;

    interface RowHandler {
        void accept(ResultSet row) throws SQLException;
    }

    void query(String sql, RowHandler handler, Object... values) throws SQLException {
        try (PreparedStatement statement = prepare(sql)) {
            bind(statement, Arrays.asList(values));
            statement.setFetchSize(FETCH_SIZE);
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    handler.accept(rows);
                }
            }
        }
    }

    void update(String sql, Collection<? extends List<?>> rows) throws SQLException {
        if (rows.isEmpty()) {
            return;
        }
        try (PreparedStatement statement = prepare(sql)) {
            for (List<?> row : rows) {
                bind(statement, row);
                statement.addBatch();
            }
            statement.executeBatch();
        }
    }

    private PreparedStatement prepare(String sql) throws SQLException {
        PreparedStatement statement = connection.prepareStatement(names.apply(sql));
        statement.setQueryTimeout(timeoutSeconds);
        return statement;
    }

    private static void bind(PreparedStatement statement, List<?> values) throws SQLException {
        for (int i = 0; i < values.size(); i++) {
            statement.setObject(i + 1, values.get(i));
        }
    }
}
