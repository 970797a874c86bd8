//! Two markers on the sequence x ↦ x² + a modulo n, in whichever ring suits n.

use std::rc::Rc;

use num_bigint::BigUint;

use crate::arith::{Ring, RingTask, with_ring};

/// A marker behind and a marker ahead, both at x₀ to begin with.
pub(super) trait Walk {
    fn advance_behind(&mut self);
    fn advance_ahead(&mut self);
    /// Puts the marker behind where the other stands.
    fn catch_up(&mut self);
    /// Takes so many steps of Floyd's, and says whether every difference was coprime to n.
    fn race(&mut self, steps: u64) -> bool;
    fn have_met(&self) -> bool;
    /// gcd(behind − ahead, n), unless it is 1.
    fn shared_factor(&self) -> Option<BigUint>;
    /// The values behind and ahead.
    fn values(&self) -> (BigUint, BigUint);
    fn bytes(&self) -> usize;
    fn duplicate(&self) -> Box<dyn Walk>;
}

impl Clone for Box<dyn Walk> {
    fn clone(&self) -> Self {
        self.duplicate()
    }
}

pub(super) fn walk(n: &BigUint, a: &BigUint, x0: &BigUint) -> Box<dyn Walk> {
    struct Start<'a>(&'a BigUint, &'a BigUint);
    impl RingTask for Start<'_> {
        type Output = Box<dyn Walk>;
        fn run<R: Ring>(self, ring: R) -> Box<dyn Walk> {
            let (a, x0) = (ring.element(self.0), ring.element(self.1));
            Box::new(Markers { map: Rc::new(Map { ring, a }), behind: x0.clone(), ahead: x0 })
        }
    }
    with_ring(n, Start(a, x0))
}

struct Map<R: Ring> {
    ring: R,
    a: R::Element,
}

impl<R: Ring> Map<R> {
    #[inline(never)]
    fn apply(&self, x: &mut R::Element) {
        *x = self.ring.add(&self.ring.square(x), &self.a);
    }
}

struct Markers<R: Ring> {
    map: Rc<Map<R>>,
    behind: R::Element,
    ahead: R::Element,
}

impl<R: Ring> Walk for Markers<R> {
    fn advance_behind(&mut self) {
        self.map.apply(&mut self.behind);
    }

    fn advance_ahead(&mut self) {
        self.map.apply(&mut self.ahead);
    }

    fn catch_up(&mut self) {
        self.behind = self.ahead.clone();
    }

    fn race(&mut self, steps: u64) -> bool {
        let Self { map, behind, ahead } = self;
        let mut product = map.ring.small(1);
        for _ in 0..steps {
            map.apply(behind);
            map.apply(ahead);
            map.apply(ahead);
            product = map.ring.mul(&product, &map.ring.sub(behind, ahead));
        }
        map.ring.shared_factor(&product).is_none()
    }

    fn have_met(&self) -> bool {
        self.map.ring.equal(&self.behind, &self.ahead)
    }

    fn shared_factor(&self) -> Option<BigUint> {
        self.map.ring.shared_factor(&self.map.ring.sub(&self.behind, &self.ahead))
    }

    fn values(&self) -> (BigUint, BigUint) {
        (self.map.ring.value(&self.behind), self.map.ring.value(&self.ahead))
    }

    fn bytes(&self) -> usize {
        2 * self.map.ring.modulus().bits() as usize / 7
    }

    fn duplicate(&self) -> Box<dyn Walk> {
        Box::new(Self {
            map: self.map.clone(),
            behind: self.behind.clone(),
            ahead: self.ahead.clone(),
        })
    }
}
