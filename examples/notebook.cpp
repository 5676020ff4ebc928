// The structure of phi(K) for a Drinfeld module of rank 2 over the field with 3^16 elements.
#include <drinfeld.hpp>
#include <iostream>
using namespace drinfeld;

int main() {
  auto k = Field::parse_absolute(BaseField::prime(3), "z^16 - z^7 - z^6 - z^4 - z^3 - z^2 + z - 1");
  auto c = k.generator().pow(5380840);
  auto t = OrePolynomial::tau(k);
  auto points = DrinfeldModule(c * t * t + t + c).points();
  std::cout << points << '\n';
  for (auto x : points.generators()) std::cout << x << '\n';
}
