use super::fixtures::disks;
use crate::geometry::{Xy, common_facing, oblique_direction, separate};
use crate::{ErrorKind, Number, solve};

fn vectors(pairs: &[(i32, i32)]) -> Vec<Xy> {
    pairs.iter().map(|&(x, y)| Xy::new(x, y)).collect()
}

fn random_vectors(random: &mut fastrand::Rng, most: usize) -> Vec<Xy> {
    (0..random.usize(1..=most))
        .map(|_| Xy::new(random.i32(-3..=3), random.i32(-3..=3)))
        .collect()
}

/// Enough directions to separate anything that can be separated on the lattice of `random_vectors`.
fn directions() -> impl Iterator<Item = Xy> {
    (-6..=6)
        .flat_map(|x| (-6..=6).map(move |y| Xy::new(x, y)))
        .filter(|up| *up != Xy::new(0, 0))
}

#[test]
fn a_line_is_found_exactly_when_one_exists_and_a_witness_is_minimal() {
    let is_separable = |above: &[Xy], below: &[Xy]| {
        directions().any(|up| {
            above
                .iter()
                .all(|a| below.iter().all(|b| up.dot(a) >= up.dot(b)))
        })
    };
    let mut random = fastrand::Rng::with_seed(2);
    for _ in 0..120 {
        let (above, below) = (
            random_vectors(&mut random, 4),
            random_vectors(&mut random, 4),
        );
        match separate(&above, &below) {
            Ok(line) => assert!(
                above.iter().all(|a| line.up.dot(a) >= line.offset)
                    && below.iter().all(|b| line.up.dot(b) <= line.offset)
            ),
            Err(witness) => {
                let pick = |sites: &[Xy], indices: &[usize]| {
                    indices
                        .iter()
                        .map(|&i| sites[i].clone())
                        .collect::<Vec<_>>()
                };
                let (above, below) = (pick(&above, &witness.above), pick(&below, &witness.below));
                assert!(!is_separable(&above, &below));
                assert!(is_separable(&above[1..], &below) && is_separable(&above, &below[1..]));
            }
        }
    }
}

#[test]
fn the_line_is_horizontal_where_it_can_be_and_otherwise_simple() {
    let line = |points: &[(i32, i32)], centres: &[(i32, i32)]| {
        let line = solve(&disks(points, centres, 99))
            .unwrap()
            .line()
            .unwrap()
            .clone();
        [line.a, line.b, line.c]
            .map(|number| number.to_string())
            .join(" ")
    };
    assert_eq!(line(&[(0, 5)], &[(9, -5)]), "0 1 0");
    assert_eq!(line(&[(0, 2)], &[(9, 5)]), "0 -1 -2");
    assert_eq!(line(&[(0, 0), (70, 31)], &[(0, 0), (70, 29)]), "-3 7 0");
    assert_eq!(
        line(&[(0, 0), (-70, 30)], &[(0, 0), (-70, 30), (0, -1)]),
        "3 7 0"
    );
    assert_eq!(
        line(&[(1, 3), (-1, 9), (3, 1)], &[(0, 2), (2, 4), (-2, 0)]),
        "-2 2 4"
    );
}

#[test]
fn an_entangled_instance_names_its_witnesses() {
    let error = solve(&disks(&[(9, 9), (0, 0)], &[(-1, -1), (1, -1), (0, 2)], 5)).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Unsupported);
    assert!(
        error
            .to_string()
            .contains("\n  point 1 at (0, 0)\n  centre 0 at (-1, -1)\n"),
        "{error}"
    );
}

#[test]
fn a_common_facing_is_found_exactly_when_one_exists() {
    let mut random = fastrand::Rng::with_seed(3);
    for _ in 0..400 {
        let mut normals = random_vectors(&mut random, 5);
        normals.retain(|normal| *normal != Xy::new(0, 0));
        let faces_all = |up: &Xy| normals.iter().all(|normal| up.dot(normal) > Number::ZERO);
        assert_eq!(
            common_facing(&normals).map(|up| faces_all(&up)),
            directions().any(|up| faces_all(&up)).then_some(true),
            "{normals:?}"
        );
    }
    assert_eq!(common_facing(&vectors(&[(1, 1), (-2, -2)])), None);
    assert_eq!(
        oblique_direction(&vectors(&[(1, 0), (1, -1), (-1, 2)])),
        Xy::new(3, 1)
    );
}
