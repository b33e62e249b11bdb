package poly

import (
	"math/big"
	"math/bits"

	"iwip/algo/budget"
)

// cyclotomicFactors returns each n such that Φₙ divides a squarefree f, and what is left of f.
func cyclotomicFactors(m *budget.Meter, f integers) (orders []int, rest integers) {
	// n/φ(n) is at most one more than the number of n's primes, which is at most log₂ n.
	for n := 1; n <= f.degree()*(bits.Len(uint(n))+1); n++ {
		m.Work(len(f))
		if totient(n) > f.degree() {
			continue
		}
		if q, ok := f.over(m, cyclotomic(n)); ok {
			orders, f = append(orders, n), q
		}
	}
	return orders, f
}

func primeDivisors(n int) (divisors []int) {
	for p := 2; n > 1; p++ {
		if p*p > n {
			p = n
		}
		if n%p == 0 {
			divisors = append(divisors, p)
		}
		for n%p == 0 {
			n /= p
		}
	}
	return divisors
}

func totient(n int) int {
	for _, p := range primeDivisors(n) {
		n = n / p * (p - 1)
	}
	return n
}

// cyclotomic returns Φₙ, which for n > 1 is the power series ∏ (1 - x^(n/s))^μ(s) over the divisors s of n.
func cyclotomic(n int) integers {
	if n == 1 {
		return integers{big.NewInt(-1), big.NewInt(1)}
	}
	f, divisors := zeros(totient(n)+1), primeDivisors(n)
	f[0].SetInt64(1)
	for subset := range uint(1) << len(divisors) {
		d := n
		for i, p := range divisors {
			if subset>>i&1 == 1 {
				d /= p
			}
		}
		if bits.OnesCount(subset)%2 == 0 {
			for i := f.degree(); i >= d; i-- {
				f[i].Sub(f[i], f[i-d])
			}
		} else {
			for i := d; i < len(f); i++ {
				f[i].Add(f[i], f[i-d])
			}
		}
	}
	return f
}
