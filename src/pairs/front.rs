//! A *partial cover* covers the demands before some position, its *end*. A *front* keeps those
//! that no other one beats, by ending no earlier at no more cost.

/// A partial cover is an earlier one with one more member.
#[derive(Clone)]
pub(super) struct Partial<A> {
    pub cost: A,
    pub end: usize,
    /// The last step to it. The empty cover has none.
    pub step: Option<Step>,
}

/// A step pays for one member.
#[derive(Clone, Copy)]
pub(super) struct Step {
    /// The number of the partial cover that it extends.
    pub from: u32,
    pub member: u32,
}

/// A front has its partial covers by falling end, and so by falling cost.
#[derive(Clone)]
pub(super) struct Front<A> {
    partials: Vec<Partial<A>>,
    /// The most that it has held at one time.
    room: usize,
}

impl<A: Clone + Ord> Front<A> {
    pub fn new() -> Self {
        Self {
            partials: Vec::new(),
            room: 0,
        }
    }

    pub fn room(&self) -> usize {
        self.room
    }

    /// Returns the least cost of getting to `end` or beyond.
    #[inline]
    pub fn cost_to(&self, end: usize) -> Option<&A> {
        let far_enough = self.partials.partition_point(|partial| partial.end >= end);
        self.partials[..far_enough]
            .last()
            .map(|partial| &partial.cost)
    }

    /// Adds a partial cover unless it is beaten, and drops those that it beats.
    #[inline]
    pub fn offer(&mut self, new: &Partial<A>) {
        if self.cost_to(new.end).is_some_and(|cost| *cost <= new.cost) {
            return;
        }
        let first = self.partials.partition_point(|old| old.end > new.end);
        let last = self.partials.partition_point(|old| old.cost >= new.cost);
        if first == last {
            self.partials.insert(first, new.clone());
            self.room = self.room.max(self.partials.len());
        } else {
            self.partials[first] = new.clone();
            self.partials.drain(first + 1..last);
        }
    }

    /// Takes out the partial cover that ends at this position. None may end before it.
    #[inline]
    pub fn take(&mut self, end: usize) -> Option<Partial<A>> {
        self.partials.pop_if(|partial| partial.end == end)
    }
}
