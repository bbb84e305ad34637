//! Each kind of file that people bring gives its data with a note, or is refused for its real fault.

use super::Kind::{Coefficients, ComplexList, List, Matrix, Points, Text};
use super::*;
use crate::formula::{read_complex_list, write_complex};
use crate::text::phrase::{joined, rounded};
use crate::text::{Number, read_list, read_points, read_rows, write_points};

/// What is read from a file, and the notes on it.
fn read(name: &str, kind: Kind, text: &str) -> Result<(String, String), Unreadable> {
    let Data { text, notes, .. } = Data::read(text, name, kind, true)?;
    let plain = |list: &Vec<Number>| joined(list.iter().map(Number::plain), " ");
    let value = match kind {
        Points => write_points(&read_points(&text)?),
        Matrix => joined(read_rows(&text)?.iter().map(plain), "; "),
        ComplexList => {
            joined(read_complex_list(&text)?.into_iter().map(|z| write_complex(z, rounded)), " ")
        }
        Text => text.into(),
        _ => plain(&read_list(&text)?),
    };
    Ok((value, notes.join(". ")))
}

#[test]
fn what_is_round_the_data_is_taken_away_and_noted() {
    for (kind, text, value, note) in [
        (List, "4\n7 1 8 2\n", "7 1 8 2", "the number of values"),
        (List, "# marks\n5\n7 1 8\n2 5", "7 1 8 2 5", "the number of values"),
        (List, "2\n7\n1\n", "2 7 1", "is taken as a value"),
        (List, "1 2 3 4\n5 6 7 8\n9", "1 2 3 4 5 6 7 8 9", "one list"),
        (List, "", "", "the file is empty"),
        (List, "id,town,value\n1,\"Lyon, FR\",7\n2,Graz,4", "7 4", "under \"value\""),
        (List, "name,value\n#1 tent,50\n# a comment\nNo. #2,7", "50 7", "1 comment line"),
        (List, "# marks\nid,value\n1,50\n#2,9\n3,7 # the last", "50 7", "1 comment line"),
        (List, "#,name,value\n1,a,50\n2,b,7", "50 7", "under \"value\""),
        (List, "name value\n#1 50\n\"a b\" 7 # the last", "50 7", "under \"value\""),
        (List, "value_old,value\n1,50\n2,7", "50 7", "under \"value\""),
        (List, "item_cost,Value [kg]\n1,50\n2,7", "50 7", "under \"Value [kg]\""),
        (List, "name,value\n\"one\n\ntwo, \"\"2\"\"\",50\nb,7", "50 7", "under"),
        (List, "id, town, value\n1, \"Lyon, FR\", 7\n2, Graz, 4", "7 4", "under"),
        (
            List,
            r#"[{"name": "12\" {pan}: \u00e9", "value": 0.1, "tags": [1]}, {"value": "7"}]"#,
            "0.1 7",
            "under",
        ),
        (
            List,
            r#"{"limit": 9, "items": [{"value": 12345678901234567890123}]}"#,
            "12345678901234567890123",
            "under \"items\"",
        ),
        (
            List,
            r#"{"weights": [1, 2, 3], "values": [7, 4], "limit": 9}"#,
            "7 4",
            "under \"values\"",
        ),
        (List, "{\"value\": 7}\n{\"value\": 4}", "7 4", "under"),
        (List, "[{'name': 'a, b', 'value': 7}, {'name': 'c', 'value': 4}]", "7 4", "under"),
        (List, "[[7, 4]]", "7 4", "one flat list"),
        (List, "[7, [4, 9]]", "7 4 9", "one flat list"),
        (Points, r#"{"y": [5, 4], "x": [1, 3], "n": 2}"#, "1 5; 3 4", "under"),
        (Points, r#"{"A": {"x": 1, "y": 5}, "B": {"x": 3, "y": 4}}"#, "1 5; 3 4", "under"),
        (Matrix, r#"{"values": [[1, 2], [3, 4]], "b": [[1]]}"#, "1 2; 3 4", "under"),
        (ComplexList, "array([ 1.+0.j, -2.+1.j,\n        2.+0.j])", "1 −2+i 2", ""),
        (List, "name score\nfirst 7\nsecond 4", "7 4", "under \"score\""),
        (List, "{\"weights\": [1, 2], \"values\": [7, 4]}", "7 4", "under \"values\""),
        (List, "name,value\na,7\nb,4\nTotal,11", "7 4", "a total"),
        (Matrix, "Report,,\n,,\n1,2,3\n4,5,6", "1 2 3; 4 5 6", "heading"),
        (List, "Sorted marks list\n1 4 7", "1 4 7", "a heading"),
        (List, " [1] 7 4\n [3] 9", "7 4 9", "printout"),
        (List, "v =\n\n Columns 1 and 2:\n\n  7  4\n\n Column 3:\n\n  9\n", "7 4 9", "printout"),
        (List, "xs <- c(7, 4)", "7 4", "its name"),
        (List, "array([7., 4.], dtype=float32)", "7 4", ""),
        (List, "[np.int64(7), np.int64(4)]", "7 4", ""),
        (Coefficients, "2\n5 0 1", "5 0 1", "degree"),
        (ComplexList, "[ 2.  +1.j  -0.5 -3.j\n  4.  +0.j ]", "2+i −0.5−3i 4", ""),
        (ComplexList, "i\n1\n2", "i 1 2", ""),
        (ComplexList, "re,im\n2,1\n0,3", "2+i 3i", "under"),
        (Points, "2\n1 5\n3 4", "1 5; 3 4", "the number of points"),
        (Points, ",y,x\n0,5,1\n1,4,3", "1 5; 3 4", "under \"x\" and \"y\""),
        (Points, "  x y\n1 1 5\n2 3 4", "1 5; 3 4", "under"),
        (
            Points,
            "[{\"y\": 5, \"x\": 1, \"name\": \"a\"}, {\"x\": 3, \"y\": 4}]",
            "1 5; 3 4",
            "left out",
        ),
        (Points, "x = [1, 3]\ny = [5, 4]", "1 5; 3 4", "under"),
        (Points, "A = [1, 5]\nB = [3, 4]", "1 5; 3 4", ""),
        (Points, "1 5, 3 4", "1 5; 3 4", ""),
        (Matrix, "2 3\n1 2 3\n4 5 6", "1 2 3; 4 5 6", "its size"),
        (Matrix, "2\n1 2\n3 4", "1 2; 3 4", "the number of rows"),
        (
            Matrix,
            "     [,1] [,2]\n[1,]  1  2\n[2,]  4  5\n     [,3]\n[1,]  3\n[2,]  6",
            "1 2 3; 4 5 6",
            "printout",
        ),
        (Text, ">gene\nACG\nTT\n", "ACGTT", "FASTA"),
        (Text, "> a quoted line\nand an answer.", "> a quoted line\nand an answer.", ""),
    ] {
        let (read, notes) =
            read("values", kind, text).unwrap_or_else(|cause| panic!("{text:?}: {cause}"));
        assert_eq!(read, value, "{text:?}");
        assert!(notes.contains(note), "{text:?}: {notes}");
    }
}

#[test]
fn a_shape_that_may_mean_two_things_is_refused_for_that() {
    for (kind, text, cause) in [
        (List, "3 20\n5 7 8", "a count or a target"),
        (List, "4\n5 7 8", "does not match the 3"),
        (List, "1 5\n2 7\n3 8", "two columns"),
        (List, "3\n50\n60 10\n100 20\n120 30", "two columns"),
        (List, "60 10\n100 20\n120 30\n50", "two columns"),
        (List, "3\n50\n60 100 120\n10 20 30", "a count and a target"),
        (List, "value_old,value_new\n1,5\n2,7", "Name the one that is wanted values"),
        (List, "value,name\n5,\"a\n7,b", "never closed"),
        (List, "name,value\na,\nb,5\nc,2", "row 1, the cell under \"value\" is empty"),
        (List, r#"[{"value": 1}, {"value": null}]"#, "row 2, the cell under \"value\" is empty"),
        (List, "[[1, 5], [2, 7]]", "several rows"),
        (List, "age,height\n1,5\n2,7", "Name the one that is wanted values"),
        (List, "name,value\na,5\nb,\nc,2", "row 2, the cell under \"value\" is empty"),
        (List, "name;value\na;5,5\nb;2", "ambiguous"),
        (List, "name,value\na,n/a\nb,5\nc,2", "row 1, \"n/a\" is not a number"),
        (List, "4,,2", "empty cell"),
        (List, "4\n\"\"\n2", "line 2 has an empty cell"),
        (List, "[1 2 3 ... 8 9]", "leaves values out"),
        (Points, "3\n1 5\n3 4", "the file has 2"),
        (Points, "a,b,c\n1,2,3\n4,5,6", "x and y"),
        (Matrix, "2 2\n1 2\n3 4", "its size or a row"),
        (Text, ">one\nAC\n>two\nGT", "2 sequences"),
    ] {
        let refusal = read("values", kind, text).expect_err(text).0;
        assert!(refusal.contains(cause), "{text:?}: {refusal}");
    }
}

#[test]
fn one_table_gives_both_the_weights_and_the_values() {
    let column = |name| read(name, List, "item\tprofit\tw\n1\t10\t2\n2\t30\t5").unwrap().0;
    assert_eq!([column("weights"), column("values")], ["2 5", "10 30"]);
}
