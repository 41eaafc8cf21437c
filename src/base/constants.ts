export const LIGHT_M_PER_S = 299_792_458;
export const MU0_H_PER_M = 1.25663706212e-6;
export const EPSILON0_F_PER_M = 1 / (MU0_H_PER_M * LIGHT_M_PER_S ** 2);
export const FREE_SPACE_OHMS = MU0_H_PER_M * LIGHT_M_PER_S;
export const COPPER_S_PER_M = 5.8e7;
export const MM_PER_INCH = 25.4;
export const RAD_PER_DEG = Math.PI / 180;
