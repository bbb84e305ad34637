use super::*;

pub(super) const MERGE_SORT: &str = "\
input A[0..n-1]
n = len(A)
def order(L):
    if len(L) <= 1: return L
    mid = len(L) // 2
    left, right = order(L[0..mid-1]), order(L[mid..len(L)-1])
    out = []; i, j = 0, 0
    while i < len(left) or j < len(right):
        if j = len(right):
            out += left[i..len(left)-1]
            break
        elif i < len(left) and left[i] <= right[j]:
            out.append(left[i])
            i += 1
        else:
            out.append(right[j])
            j ← j + 1
    return out
answer = order(A)";

#[test]
fn a_def_has_the_statements_of_python() {
    assert_eq!(answer(MERGE_SORT, "A=4 1 3 9 1"), "[1, 1, 3, 4, 9]");
    let table = "def f(n):\n\tT = [[0] * 2 for _ in 1..n]\n\tfor i = 1 to n do\n\t\tif i = 2: continue\n\
                 \t\tT[i][1] += i\n\t\tT[i, 2] <- 7\n\treturn T, T.pop()\nanswer = f(3)";
    assert_eq!(answer(table, ""), "([[1, 7], [0, 0]], [3, 7])");
    assert_eq!(answer("def f(): pass\nanswer = f()", ""), "none");
}

#[test]
fn tuples_unpack_wherever_a_name_is_bound() {
    let text = "def f((a, b), L):\n    for x, (y, _) in L: a += x * y\n    return a, b\n\
                answer = p + q\np, q = f((1, 2), [(3, (4, 5))])";
    assert_eq!(answer(text, ""), "15");
    assert_eq!(failure("a, b = (1, 2, 3)\nanswer = a", "").kind, FailureKind::Type);
}

#[test]
fn lists_are_shared_and_a_slice_is_a_copy() {
    let text = "input A[1..n]\ndef f():\n    B = A\n    C = A[1..n]\n    B[1], B[2] = B[2], B[1]\n    \
                C[1] = 0\n    return A, C\nanswer = f()";
    assert_eq!(answer(text, "A=1 2"), "([2, 1], [0, 2])");
}

#[test]
fn what_an_equation_reads_or_remembers_cannot_change() {
    for body in
        ["x = R(1); A[1] = 0", "M(1)[1].append(0)", "L = [[1]]; x = I(L); L[1][1] = 0", "x = W(1)"]
    {
        let text = format!(
            "input A[1..n]\nR(i) = A[i]\nM(i) = [[i]]\nI(L) = 0\nW(i) = write()\n\
             def write(): A[1] = 0\ndef f(): {body}\nanswer = f()"
        );
        assert_eq!(failure(&text, "A=1").kind, FailureKind::ForbiddenChange, "{body}");
    }
    let built =
        "def make(i):\n    L = []\n    L.append(i)\n    return L\nF(i) = make(i)\nanswer = F(2)";
    assert_eq!(answer(built, ""), "[2]");
}

#[test]
fn a_variable_must_be_set_before_it_is_read() {
    let text = "F(i) = sum(k for k in 1..i for j in 1..2)\ndef f():\n    if F(2) < 0: x = 1; y = 1\n    return y\nanswer = f()";
    assert_eq!(failure(text, "").kind, FailureKind::Unset);
    let hidden = failure("input n\ndef f():\n    n = n - 1\nanswer = f()", "n=1");
    assert!(hidden.message.contains("hides"));
}
