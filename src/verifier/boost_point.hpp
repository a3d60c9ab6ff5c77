// Lets Boost.Geometry work on Point and Side as they are.
#pragma once

#include <boost/geometry/core/cs.hpp>
#include <boost/geometry/geometries/register/box.hpp>
#include <boost/geometry/geometries/register/point.hpp>
#include <boost/geometry/geometries/register/segment.hpp>

#include "verifier/polygon.hpp"

BOOST_GEOMETRY_REGISTER_POINT_2D(turnery::Point, double, boost::geometry::cs::cartesian, z, x)
BOOST_GEOMETRY_REGISTER_BOX(turnery::Bounds, turnery::Point, low, high)
BOOST_GEOMETRY_REGISTER_SEGMENT(turnery::Side, turnery::Point, from, to)
