//! The things that a generated picture can show.
//!
//! A figure is a list of parts, each painted over those before it. A part has a shape, an ink from
//! 1 to 3 or else 0 for the background, and a box: left, top, right and bottom on a square of
//! [`SIDE`] units. Every figure reaches all four edges, so that its puzzle has no empty line.

use super::stroke::Shape::{self, *};

pub(super) const SIDE: isize = 32;

pub(super) struct Part {
    pub(super) presence: Presence,
    pub(super) shape: Shape,
    pub(super) ink: u8,
    pub(super) bounds: [u8; 4],
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Presence {
    Always,
    /// Half the time.
    Maybe,
    /// By chance, in place of the part before.
    Instead,
}

const fn has(shape: Shape, ink: u8, bounds: [u8; 4]) -> Part {
    Part { presence: Presence::Always, shape, ink, bounds }
}

const fn may(shape: Shape, ink: u8, bounds: [u8; 4]) -> Part {
    Part { presence: Presence::Maybe, shape, ink, bounds }
}

const fn or(shape: Shape, ink: u8, bounds: [u8; 4]) -> Part {
    Part { presence: Presence::Instead, shape, ink, bounds }
}

/// Figures whose right half mirrors the left, which alone is listed.
pub(super) const FACING: &[&[Part]] = &[
    CAT, ROBOT, ALIEN, HOUSE, CASTLE, FIR, TREE, FLOWER, TOADSTOOL, BUTTERFLY, ROCKET, OWL, CUP,
    ANCHOR,
];

/// Figures seen from the side.
pub(super) const SIDEWAYS: &[&[Part]] = &[FISH, BOAT, DUCK, TEAPOT, DOG, ENGINE];

const CAT: &[Part] = &[
    has(Oval, 1, [2, 7, 30, 32]), // head
    has(Ramp, 1, [2, 0, 14, 14]), // ear
    or(Oval, 1, [0, 0, 12, 13]),
    or(Oval, 1, [6, 0, 13, 16]),
    has(Oval, 0, [8, 15, 13, 20]), // eye
    or(Block, 0, [8, 17, 13, 19]),
    has(Funnel, 0, [13, 22, 19, 26]), // mouth
    or(Bowl, 0, [10, 24, 22, 29]),
    has(Block, 2, [0, 21, 6, 23]), // whisker
    may(Block, 2, [0, 26, 7, 28]), // whisker
];

const ROBOT: &[Part] = &[
    has(Block, 1, [7, 4, 25, 16]), // head
    or(Dome, 1, [5, 4, 27, 16]),
    has(Block, 2, [15, 0, 17, 5]), // aerial
    or(Fall, 2, [6, 0, 12, 5]),
    has(Block, 0, [10, 9, 13, 12]), // eye
    or(Block, 0, [10, 9, 22, 12]),
    has(Block, 3, [13, 16, 19, 19]), // neck
    has(Block, 2, [8, 18, 24, 27]),  // body
    may(Block, 0, [13, 21, 19, 24]), // dial
    has(Block, 3, [0, 19, 8, 21]),   // arm
    has(Block, 3, [0, 12, 3, 20]),   // hand
    or(Block, 3, [0, 20, 3, 27]),
    has(Block, 1, [9, 27, 13, 32]), // leg
    may(Block, 1, [5, 30, 13, 32]), // foot
];

const ALIEN: &[Part] = &[
    has(Dome, 1, [3, 6, 29, 23]), // body
    or(Oval, 1, [3, 6, 29, 24]),
    has(Fall, 2, [4, 0, 12, 9]), // feeler
    or(Block, 2, [9, 0, 12, 9]),
    has(Block, 0, [9, 13, 13, 17]), // eye
    or(Oval, 0, [12, 11, 20, 18]),
    has(Block, 3, [0, 17, 3, 28]), // claw
    or(Block, 3, [0, 8, 3, 20]),
    has(Block, 3, [0, 17, 6, 20]), // arm
    has(Rise, 2, [3, 22, 12, 32]), // leg
    or(Block, 2, [7, 22, 10, 32]),
    may(Block, 2, [14, 22, 18, 30]), // middle leg
];

const HOUSE: &[Part] = &[
    has(Peak, 1, [0, 0, 32, 15]), // roof
    or(Dome, 1, [0, 0, 32, 14]),
    has(Block, 2, [3, 14, 29, 32]), // wall
    has(Dome, 0, [13, 21, 19, 32]), // door
    or(Block, 0, [13, 23, 19, 30]),
    has(Block, 0, [6, 18, 10, 23]), // window
    or(Block, 0, [6, 18, 10, 28]),
    may(Diamond, 0, [13, 6, 19, 12]), // attic window
    may(Block, 3, [0, 30, 32, 32]),   // ground
];

const CASTLE: &[Part] = &[
    has(Block, 1, [0, 8, 9, 32]), // tower
    has(Peak, 2, [0, 0, 9, 8]),   // turret
    or(Block, 1, [0, 3, 3, 8]),
    has(Block, 3, [8, 18, 24, 32]), // wall
    has(Block, 3, [13, 8, 19, 18]), // keep
    or(Peak, 2, [9, 6, 23, 18]),
    may(Block, 2, [15, 0, 17, 9]),  // flagpole
    has(Dome, 0, [12, 23, 20, 32]), // gate
    has(Block, 0, [3, 12, 6, 17]),  // slit
    may(Block, 0, [3, 22, 6, 26]),  // slit
];

const FIR: &[Part] = &[
    has(Peak, 1, [8, 0, 24, 10]),    // top
    has(Peak, 1, [4, 5, 28, 18]),    // middle
    has(Peak, 1, [0, 12, 32, 27]),   // bottom
    has(Block, 2, [14, 27, 18, 32]), // trunk
    may(Block, 3, [8, 30, 24, 32]),  // ground
    may(Block, 0, [10, 22, 12, 24]), // bauble
    may(Block, 0, [15, 13, 17, 15]), // bauble
    may(Diamond, 3, [0, 1, 5, 6]),   // star
];

const TREE: &[Part] = &[
    has(Oval, 1, [6, 0, 26, 14]),    // crown
    has(Oval, 1, [0, 6, 16, 21]),    // bough
    has(Block, 2, [14, 17, 18, 32]), // trunk
    has(Dome, 3, [4, 28, 28, 32]),   // ground
    or(Block, 3, [0, 30, 32, 32]),
    may(Block, 0, [6, 12, 9, 15]),   // fruit
    may(Block, 0, [11, 5, 14, 8]),   // fruit
    may(Block, 0, [14, 12, 18, 15]), // fruit
];

const FLOWER: &[Part] = &[
    has(Oval, 1, [11, 0, 21, 18]), // petals
    has(Oval, 1, [5, 5, 27, 13]),  // petals
    or(Bowl, 1, [6, 2, 26, 17]),
    has(Oval, 0, [13, 6, 19, 12]), // heart
    or(Funnel, 0, [9, 0, 15, 8]),
    has(Block, 2, [15, 17, 17, 32]), // stem
    has(Fall, 2, [0, 16, 15, 28]),   // stalk
    has(Oval, 2, [0, 16, 8, 23]),    // leaf
    has(Bowl, 3, [8, 26, 24, 32]),   // pot
    or(Block, 3, [0, 30, 32, 32]),
];

const TOADSTOOL: &[Part] = &[
    has(Dome, 1, [0, 0, 32, 17]),    // cap
    has(Block, 2, [12, 17, 20, 32]), // stem
    or(Dome, 2, [10, 14, 22, 32]),
    has(Oval, 0, [5, 9, 10, 14]), // spot
    has(Oval, 0, [13, 3, 19, 8]), // spot
    or(Oval, 0, [10, 4, 14, 8]),
    may(Block, 0, [14, 11, 18, 14]), // spot
    may(Block, 3, [0, 30, 32, 32]),  // ground
    may(Fall, 3, [1, 24, 7, 32]),    // grass
];

const BUTTERFLY: &[Part] = &[
    has(Oval, 1, [0, 3, 14, 19]), // forewing
    or(Ramp, 1, [0, 0, 16, 19]),
    has(Oval, 2, [2, 18, 14, 32]), // hindwing
    or(Diamond, 2, [0, 17, 15, 32]),
    has(Block, 3, [14, 8, 18, 27]), // body
    has(Fall, 3, [10, 0, 15, 8]),   // feeler
    has(Oval, 0, [4, 9, 9, 14]),    // spot
    may(Oval, 0, [6, 23, 10, 27]),  // spot
];

const ROCKET: &[Part] = &[
    has(Dome, 1, [9, 0, 23, 14]), // nose
    or(Peak, 1, [9, 0, 23, 11]),
    has(Block, 2, [9, 11, 23, 25]),   // hull
    has(Slope, 3, [0, 16, 9, 29]),    // fin
    has(Block, 3, [0, 27, 3, 32]),    // foot
    has(Oval, 0, [13, 10, 19, 16]),   // porthole
    may(Block, 0, [13, 19, 19, 21]),  // hatch
    has(Funnel, 1, [12, 27, 20, 32]), // flame
    may(Diamond, 3, [0, 2, 5, 7]),    // star
];

const OWL: &[Part] = &[
    has(Oval, 1, [3, 2, 29, 29]),     // body
    has(Ramp, 1, [3, 0, 14, 10]),     // tuft
    has(Oval, 0, [7, 7, 15, 15]),     // eye
    has(Block, 2, [10, 10, 13, 13]),  // pupil
    has(Funnel, 0, [13, 16, 19, 20]), // beak
    may(Oval, 0, [10, 21, 22, 26]),   // breast
    may(Oval, 2, [0, 14, 7, 27]),     // wing
    has(Block, 3, [10, 27, 13, 31]),  // leg
    has(Block, 3, [0, 30, 32, 32]),   // branch
];

const CUP: &[Part] = &[
    has(Block, 2, [0, 3, 8, 14]),    // handle
    has(Block, 0, [3, 6, 8, 11]),    // grip
    has(Bowl, 1, [6, 0, 26, 20]),    // bowl
    has(Block, 1, [14, 18, 18, 28]), // stem
    may(Oval, 2, [11, 21, 21, 25]),  // knob
    has(Dome, 3, [6, 26, 26, 32]),   // foot
    or(Block, 3, [7, 28, 25, 32]),
    has(Diamond, 0, [12, 4, 20, 13]), // badge
    or(Block, 0, [10, 5, 22, 8]),
];

const ANCHOR: &[Part] = &[
    has(Bowl, 1, [0, 18, 32, 32]),  // arms
    has(Bowl, 0, [4, 16, 28, 28]),  // their hollow
    has(Peak, 1, [0, 16, 8, 22]),   // fluke
    has(Block, 2, [14, 6, 18, 30]), // shank
    has(Oval, 3, [10, 0, 22, 10]),  // ring
    has(Block, 0, [14, 3, 18, 7]),  // its eye
    has(Block, 2, [7, 12, 25, 15]), // stock
];

const FISH: &[Part] = &[
    has(Oval, 1, [0, 7, 25, 26]), // body
    has(Ramp, 2, [9, 0, 20, 9]),  // back fin
    or(Dome, 2, [8, 0, 18, 9]),
    has(Slope, 2, [21, 6, 32, 17]),  // tail
    has(Fall, 2, [22, 15, 32, 26]),  // tail
    has(Block, 2, [28, 14, 32, 26]), // tail
    has(Block, 0, [5, 13, 8, 16]),   // eye
    may(Block, 0, [12, 12, 14, 21]), // gill
    may(Block, 0, [17, 13, 19, 20]), // stripe
    has(Funnel, 3, [9, 24, 17, 32]), // belly fin
    may(Oval, 3, [0, 0, 4, 4]),      // bubble
];

const BOAT: &[Part] = &[
    has(Bowl, 1, [0, 23, 32, 32]),  // hull
    has(Block, 2, [16, 0, 18, 24]), // mast
    has(Slope, 3, [1, 3, 14, 21]),  // mainsail
    has(Ramp, 2, [18, 7, 31, 21]),  // jib
    or(Ramp, 2, [18, 2, 28, 21]),
    may(Block, 3, [18, 0, 25, 3]),   // flag
    may(Block, 0, [8, 26, 11, 28]),  // porthole
    may(Block, 0, [21, 26, 24, 28]), // porthole
];

const DUCK: &[Part] = &[
    has(Oval, 1, [4, 0, 17, 12]),    // head
    has(Block, 2, [0, 6, 6, 9]),     // bill
    has(Block, 1, [9, 9, 15, 18]),   // neck
    has(Bowl, 1, [4, 15, 31, 28]),   // body
    has(Slope, 1, [22, 9, 32, 18]),  // tail
    has(Block, 0, [8, 4, 11, 7]),    // eye
    may(Bowl, 0, [13, 19, 24, 23]),  // wing
    has(Block, 2, [15, 27, 18, 32]), // leg
    has(Block, 2, [10, 30, 18, 32]), // foot
    or(Block, 3, [0, 29, 32, 32]),
];

const TEAPOT: &[Part] = &[
    has(Oval, 2, [21, 11, 32, 26]),    // handle
    has(Oval, 0, [24, 15, 29, 22]),    // grip
    has(Oval, 1, [6, 8, 26, 31]),      // pot
    has(Fall, 2, [0, 11, 9, 25]),      // spout
    has(Block, 2, [0, 10, 4, 14]),     // its tip
    has(Dome, 3, [10, 4, 22, 9]),      // lid
    has(Block, 3, [14, 0, 18, 5]),     // knob
    has(Block, 3, [9, 29, 23, 32]),    // foot
    has(Diamond, 0, [12, 15, 20, 24]), // pattern
    or(Block, 0, [9, 18, 23, 21]),
];

const DOG: &[Part] = &[
    has(Block, 1, [3, 4, 14, 14]), // head
    or(Oval, 1, [2, 3, 15, 15]),
    has(Block, 1, [0, 9, 6, 14]),   // muzzle
    has(Slope, 2, [9, 0, 14, 5]),   // ear
    has(Block, 0, [6, 7, 9, 10]),   // eye
    has(Block, 1, [9, 13, 28, 24]), // body
    or(Oval, 1, [7, 12, 29, 25]),
    has(Block, 2, [9, 22, 13, 32]),  // foreleg
    has(Block, 2, [24, 22, 28, 32]), // hind leg
    has(Rise, 3, [26, 5, 32, 15]),   // tail
    may(Block, 0, [17, 16, 22, 19]), // patch
    may(Block, 3, [6, 30, 12, 32]),  // paw
];

const ENGINE: &[Part] = &[
    has(Block, 1, [2, 13, 22, 24]), // boiler
    has(Block, 2, [19, 4, 32, 24]), // cab
    has(Block, 3, [17, 2, 32, 5]),  // roof
    has(Block, 0, [23, 7, 29, 13]), // window
    has(Block, 3, [5, 6, 9, 14]),   // chimney
    has(Oval, 2, [5, 0, 14, 4]),    // smoke
    or(Funnel, 3, [2, 0, 12, 10]),
    has(Slope, 3, [0, 19, 5, 27]),   // plough
    has(Oval, 3, [5, 24, 14, 32]),   // wheel
    has(Oval, 3, [18, 21, 30, 32]),  // wheel
    may(Block, 0, [22, 25, 26, 28]), // hub
];
