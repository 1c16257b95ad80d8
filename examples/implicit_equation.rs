//! Finds the equation of the folium of Descartes, the curve x = 3t/(1 + t^3), y = 3t^2/(1 + t^3).

use eliminant::{Error, Polynomial};

fn main() -> Result<(), Error> {
    let f: Polynomial = "(1 + t^3)*x = 3*t".parse()?;
    let g: Polynomial = "(1 + t^3)*y = 3*t^2".parse()?;
    let answer = eliminant::resultant(&f, &g, "t")?;
    println!("{} = 0", answer.value());
    assert_eq!(*answer.value(), "-27*(x^3 + y^3 - 3*x*y)".parse()?);

    // The cofactors show that the equation holds wherever f and g vanish.
    let (u, v) = answer.cofactors()?;
    assert_eq!(u * f + v * g, *answer.value());
    Ok(())
}
