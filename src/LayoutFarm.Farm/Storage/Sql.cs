using System.Data.Common;
using System.Globalization;

namespace LayoutFarm.Farm.Storage;

/// <summary>Statements for either database. The values in an interpolated one are sent as parameters.</summary>
internal static class Sql
{
    public static void Execute(this DbConnection database, FormattableString sql)
    {
        using DbCommand command = Command(database, sql);
        command.ExecuteNonQuery();
    }

    /// <summary>For work that grows with the store, and so has no time limit.</summary>
    public static void ExecutePatiently(this DbConnection database, FormattableString sql)
    {
        using DbCommand command = Command(database, sql);
        command.CommandTimeout = 0;
        command.ExecuteNonQuery();
    }

    /// <summary>Values are as the database gives them, since a damaged one may be of any type.</summary>
    public static IEnumerable<object?[]> Query(this DbConnection database, FormattableString sql)
    {
        using DbCommand command = Command(database, sql);
        using DbDataReader rows = command.ExecuteReader();
        while (rows.Read())
        {
            var values = new object[rows.FieldCount];
            rows.GetValues(values);
            yield return values;
        }
    }

    public static object? Scalar(this DbConnection database, FormattableString sql) => database.Query(sql).FirstOrDefault()?[0];

    private static DbCommand Command(DbConnection database, FormattableString sql)
    {
        DbCommand command = database.CreateCommand();
        object[] texts = [.. sql.GetArguments().Select((value, i) => value is Verbatim part ? part.Text : Add($"@p{i}", value))];
        command.CommandText = string.Format(CultureInfo.InvariantCulture, sql.Format, texts);
        return command;

        string Add(string name, object? value)
        {
            DbParameter parameter = command.CreateParameter();
            parameter.ParameterName = name;
            parameter.Value = value ?? DBNull.Value;
            command.Parameters.Add(parameter);
            return name;
        }
    }
}

/// <summary>A part of a statement that is no value, such as a table's name. It never holds a user's text.</summary>
internal sealed record Verbatim(string Text);
