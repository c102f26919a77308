"""Pressures marched step by step with `fluids`, sharing no code with the plugin. Jobs are in metric units."""

import math

import fluids
import numpy as np

G, AIR, STANDARD = 9.80665, 287.05, (101_325.0, 288.706)


def profile(height, line, step):
    """The lengths of a line's steps, and the heights between them."""
    points = [np.array([line[0]], float)]
    for start, end in zip(line, line[1:]):
        points.append(np.linspace(start, end, math.ceil(math.dist(start, end) / step - 1e-9) + 1)[1:])
    points = np.concatenate(points)
    z = height(points)
    return np.hypot(np.hypot(*np.diff(points, axis=0).T), np.diff(z)), z


def draped(result):
    """The same from a result's ROUTE layer."""
    xyz = np.array(result.column("shape", "ROUTE")[0].coords)
    return np.linalg.norm(np.diff(xyz, axis=0), axis=1), xyz[:, 2]


def _march(job, length, z, gradient):
    pressures = [job["INLET_PRESSURE"] * 1e5]
    for run, rise in zip(length.tolist(), np.diff(z).tolist()):
        middle = pressures[-1] - gradient(pressures[-1], rise / run) * run / 2
        pressures.append(pressures[-1] - gradient(middle, rise / run) * run)
    return np.array(pressures) / 1e5


def _gas_density(job, pressure, z_at):
    z = z_at(pressure) if z_at else job["Z_FACTOR"]
    return job["GAS_GRAVITY"] * pressure / (z * AIR * (job["TEMPERATURE"] + 273.15))


def gas(job, length, z, z_at=None):
    def gradient(pressure, sine):
        terms = dict(SG=job["GAS_GRAVITY"], Tavg=job["TEMPERATURE"] + 273.15, D=job["DIAMETER"] / 1000, E=0.92)
        terms.update(Q=job["GAS_RATE"] / 86400, Ts=STANDARD[1], Zavg=z_at(pressure) if z_at else job["Z_FACTOR"])
        friction = pressure - fluids.Panhandle_A(L=1.0, P1=pressure, **terms)
        return friction + _gas_density(job, pressure, z_at) * G * sine

    return _march(job, length, z, gradient)


def liquid(job, length, z):
    density, bore = job["LIQUID_DENSITY"], job["DIAMETER"] / 1000
    friction = fluids.one_phase_dP(
        job["LIQUID_RATE"] / 86400 * density, density, job["LIQUID_VISCOSITY"] / 1e3, bore, 4.572e-5
    )
    return job["INLET_PRESSURE"] - (friction * np.append(0, np.cumsum(length)) + density * G * (z - z[0])) / 1e5


def beggs_brill(job, length, z, share=1.0, z_at=None):
    gas_mass = share * job["GAS_RATE"] / 86400 * job["GAS_GRAVITY"] * STANDARD[0] / (AIR * STANDARD[1])
    mass = gas_mass + share * job["LIQUID_RATE"] / 86400 * job["LIQUID_DENSITY"]
    viscous = [job[name] / 1e3 for name in ("LIQUID_VISCOSITY", "GAS_VISCOSITY", "SURFACE_TENSION")]

    def gradient(pressure, sine):
        densities, angle = (job["LIQUID_DENSITY"], _gas_density(job, pressure, z_at)), math.degrees(math.asin(sine))
        terms = (*densities, *viscous, pressure, job["DIAMETER"] / 1000, angle, 4.572e-5)
        return fluids.two_phase.Beggs_Brill(mass, gas_mass / mass, *terms, acceleration=False)

    return _march(job, length, z, gradient)
