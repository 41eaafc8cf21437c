// Small Gerber files, and their areas by geometry.
const { asin, PI, sqrt, SQRT2 } = Math;

/** Three decimals of a millimetre. */
export const gerber = (body: string): string => `%FSLAX33Y33*%\n%MOMM*%\nG01*\nG75*\n${body}\nM02*\n`;
export const SQUARE = 'G36*X0Y0D02*X10000D01*Y10000D01*X0D01*Y0D01*G37*';
export const macro = (body: string, parameters = '1'): string =>
  `%AMPAD*${body}*%%ADD10PAD,${parameters}*%D10*X0Y0D03*`;

/** The part of a disc that a band through its centre covers. */
const band = (radius: number, width: number): number =>
  width * sqrt(radius ** 2 - width ** 2 / 4) + 2 * radius ** 2 * asin(width / 2 / radius);

/** Name, body and area in mm². gerbv draws all of these as the specification says. */
export const SAMPLES: [string, string, number][] = [
  ['a region', SQUARE, 100],
  [
    'flashes',
    '%ADD10C,2*%%ADD11R,2X3*%%ADD12O,1X3*%%ADD13P,2X4*%D10*X0Y0D03*D11*X5000D03*D12*X10000D03*D13*X15000D03*',
    PI + 6 + 2 + PI / 4 + 2,
  ],
  ['holes in apertures', '%ADD10R,4X4X2*%%ADD11C,4X1X2*%D10*X0Y0D03*D11*X9000D03*', 16 - PI + 4 * PI - 2],
  ['a turned triangle', '%ADD10P,4X3X20*%D10*X0Y0D03*', 3 * sqrt(3)],
  ['a track', '%ADD10C,1*%D10*X0Y0D02*X3000Y4000D01*', 5 + PI / 4],
  ['a track of no length', '%ADD10C,1*%D10*X0Y0D02*X0Y0D01*', PI / 4],
  ['a track drawn with a rectangle', '%ADD10R,1X2*%D10*X0Y0D02*X4000Y3000D01*', 2 + 4 * 2 + 3 * 1],
  ['a whole circle of track', '%ADD10C,1*%D10*X5000Y0D02*G02*X5000Y0I-5000J0D01*', 10 * PI],
  ['an arc in a region', 'G36*X0Y0D02*X4000D01*G03*X0Y4000I-4000J0D01*G01*Y0D01*G37*', 4 * PI],
  ['arcs in single quadrants', 'G74*G36*X4000Y0D02*G03*X0Y4000I4000J0D01*X-4000Y0I0J4000D01*G01*X4000D01*G37*', 8 * PI],
  ['clear and dark levels', `${SQUARE}%LPC*%%ADD10R,4X4*%D10*X5000Y5000D03*%LPD*%%ADD11R,1X1*%D11*D03*`, 85],
  ['left-out D codes', '%ADD10R,1X1*%G54D10*G01X0Y0D03*X2000*Y2000*X5000D02*X7000D1*Y4000*', 3 + 5],
  ['incremental coordinates', '%ADD10R,1X1*%D10*G91*X1000Y1000D03*X1000Y1000D03*X1000Y1000D03*', 3],
  ['a step and repeat', `%SRX3Y2I20J15*%${SQUARE}%SR*%`, 600],
  ['a macro', macro('0 A comment*21,1,$1,$2,0,0,30*1,0,1,0,0', '4X2'), 8 - PI / 4],
  ["Eagle's octagon", macro('5,1,8,0,0,1.08239X$1,22.5', '2'), 8 * (SQRT2 - 1)],
  ['variables and precedence', macro('$3=$1+$2x2*$4=$1+$2/3*21,1,$3,$4,0,0,0', '1X3'), 14],
  ['an outline and a line, turned', macro('4,1,3,1,0,5,0,1,3,1,0,30*20,1,1,-5,0,-2,-4,30'), 6 + 5],
  ['a thermal', macro('7,0,0,6,4,1,45'), 5 * PI - 2 * (band(3, 1) - band(2, 1))],
  [
    'attributes and a comment with a % in it',
    `%TF.FileFunction,Copper,L1,Top*%\nG04 50% copper*\n%TA.AperFunction,Conductor*%%TO.N,/PWM2*%${SQUARE}%TD*%`,
    100,
  ],
  ["Allegro's header", `%IR0*IPPOS*OFA0.00000B0.00000*MIA0B0*SFA1.00000B1.00000*%${SQUARE}`, 100],
];
