//! The structure of phi(K) for a Drinfeld module of rank 2 over the field with 3^16 elements.
use drinfeld::{BaseField, DrinfeldModule, Field, OrePolynomial};

fn main() -> drinfeld::Result<()> {
    let k = Field::parse_absolute(&BaseField::prime(3)?, "z^16 - z^7 - z^6 - z^4 - z^3 - z^2 + z - 1", "")?;
    let c = k.generator().pow(5380840);
    let points = DrinfeldModule::new(&OrePolynomial::new(&k, &[c.clone(), k.one(), c])?)?.points()?;
    println!("{points}");
    for x in points.generators()? {
        println!("{x}");
    }
    Ok(())
}
