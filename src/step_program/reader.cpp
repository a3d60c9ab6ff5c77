// Reads a STEP file into bodies: a mesh of each solid, with the exact surface of each face.
#include <unistd.h>

#include <BRepAdaptor_Surface.hxx>
#include <BRepBndLib.hxx>
#include <BRepBuilderAPI_Sewing.hxx>
#include <BRepGProp.hxx>
#include <BRepMesh_IncrementalMesh.hxx>
#include <BRep_Tool.hxx>
#include <Bnd_Box.hxx>
#include <GProp_GProps.hxx>
#include <Interface_Check.hxx>
#include <Message_ProgressIndicator.hxx>
#include <Message_ProgressScope.hxx>
#include <Poly_Triangulation.hxx>
#include <STEPControl_Reader.hxx>
#include <StepBasic_Product.hxx>
#include <StepBasic_ProductDefinition.hxx>
#include <StepBasic_ProductDefinitionFormation.hxx>
#include <StepData_StepModel.hxx>
#include <StepGeom_ToroidalSurface.hxx>
#include <StepShape_FaceSurface.hxx>
#include <TCollection_HAsciiString.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <TransferBRep.hxx>
#include <Transfer_TransientProcess.hxx>
#include <XSControl_TransferReader.hxx>
#include <XSControl_WorkSession.hxx>
#include <map>

#include "solids/solid_limits.hpp"
#include "step_program/faces.hpp"
#include "step_program/step_program.hpp"

namespace turnery::solids {
namespace {

// The mesh decides only what is not turned, so it need not be fine.
constexpr double deflection_share = 3e-4;  // of the solid's diagonal
constexpr double facet_angle = 0.35;       // radians
constexpr double most_area_lost = 0.02;    // of a solid's, in faces that cannot be meshed

// Rough hundredths of the time that each stage takes.
constexpr double parsing_share = 25;
constexpr double transfer_share = 45;
constexpr double meshing_share = 30;

class ProgressForTurnery : public Message_ProgressIndicator {
    void Show(const Message_ProgressScope& /*scope*/, const Standard_Boolean /*forced*/) override {
        while (told_ + 1 <= 100 * GetPosition() && write(step_progress_descriptor, ".", 1) == 1) ++told_;
    }

    int told_ = 0;
};

std::vector<TopoDS_Shape> all_in(const TopoDS_Shape& shape, TopAbs_ShapeEnum kind,
                                 TopAbs_ShapeEnum outside = TopAbs_SHAPE) {
    std::vector<TopoDS_Shape> found;
    for (TopExp_Explorer each(shape, kind, outside); each.More(); each.Next()) found.push_back(each.Current());
    return found;
}

// A model that was saved as surfaces has shells for its solids, once they are sewn.
std::vector<TopoDS_Shape> solids_in(const TopoDS_Shape& shape) {
    std::vector<TopoDS_Shape> found = all_in(shape, TopAbs_SOLID);
    BRepBuilderAPI_Sewing sewing(1e-3);
    const std::vector<TopoDS_Shape> loose = all_in(shape, TopAbs_FACE, TopAbs_SOLID);
    if (loose.empty()) return found;
    for (const TopoDS_Shape& face : loose) sewing.Add(face);
    sewing.Perform();
    for (const TopoDS_Shape& shell : all_in(sewing.SewedShape(), TopAbs_SHELL)) {
        if (BRep_Tool::IsClosed(shell) || all_in(shell, TopAbs_FACE).size() > 2) found.push_back(shell);
    }
    return found;
}

TopoDS_Shape shape_made_of(const STEPControl_Reader& reader, const opencascade::handle<Standard_Transient>& entity) {
    return TransferBRep::ShapeResult(reader.WS()->TransferReader()->TransientProcess(), entity);
}

// Each solid has the name of the smallest product that it is in.
std::map<const TopoDS_TShape*, std::string> names_in(const STEPControl_Reader& reader) {
    std::multimap<std::size_t, std::pair<std::string, std::vector<TopoDS_Shape>>> products;
    const auto model = reader.StepModel();
    for (int i = 1; i <= model->NbEntities(); ++i) {
        const auto definition = opencascade::handle<StepBasic_ProductDefinition>::DownCast(model->Value(i));
        if (!definition || !definition->Formation() || !definition->Formation()->OfProduct()) continue;
        const auto name = definition->Formation()->OfProduct()->Name();
        const TopoDS_Shape shape = shape_made_of(reader, definition);
        if (!name || shape.IsNull()) continue;
        const std::vector<TopoDS_Shape> held = all_in(shape, TopAbs_SOLID);
        products.insert({held.size(), {name->ToCString(), held}});
    }
    std::map<const TopoDS_TShape*, std::string> names;
    for (const auto& [count, product] : products) {
        for (const TopoDS_Shape& solid : product.second) names.emplace(solid.TShape().get(), product.first);
    }
    return names;
}

// Open CASCADE leaves out a face whose entities are missing or garbled, and goes on. Faults elsewhere, such as in
// colours, do not matter here.
bool has_broken_shapes(const StepData_StepModel& model) {
    for (int i = 1; i <= model.NbEntities(); ++i) {
        const std::string_view type = model.Value(i)->DynamicType()->Name();
        const bool shape =
            type.starts_with("StepGeom_") || model.Value(i)->IsKind("StepShape_TopologicalRepresentationItem");
        if (shape && type.find("Context") == std::string_view::npos && model.Check(i, true)->HasFailed()) return true;
    }
    return false;
}

// Whether the file has each face look the way that its surface does.
using Senses = std::map<const TopoDS_TShape*, bool>;

Senses senses_in(const STEPControl_Reader& reader) {
    Senses senses;
    const auto model = reader.StepModel();
    for (int i = 1; i <= model->NbEntities(); ++i) {
        const auto entity = opencascade::handle<StepShape_FaceSurface>::DownCast(model->Value(i));
        if (!entity) continue;
        // SolidWorks writes a barrel as a torus of negative radius, whose faces Open CASCADE rightly turns over.
        const auto torus = opencascade::handle<StepGeom_ToroidalSurface>::DownCast(entity->FaceGeometry());
        const bool barrel = torus && torus->MajorRadius() < 0;
        for (const TopoDS_Shape& face : all_in(shape_made_of(reader, entity), TopAbs_FACE))
            senses[face.TShape().get()] = entity->SameSense() != barrel;
    }
    return senses;
}

// An edge on a sphere or a torus bounds two faces. Where a file's digits are few, Open CASCADE may take the wrong one
// and turn it over to fit, so that a ball becomes a cup.
bool has_a_face_inside_out(const TopoDS_Shape& solid, const Senses& senses) {
    std::array<int, 2> all{};  // as stated, and turned over
    std::array<int, 2> closed{};
    for (const TopoDS_Shape& face : all_in(solid, TopAbs_FACE)) {
        const auto stated = senses.find(face.TShape().get());
        if (stated == senses.end()) continue;
        const std::size_t way = (face.Orientation() == TopAbs_FORWARD) == stated->second ? 0 : 1;
        const GeomAbs_SurfaceType type = BRepAdaptor_Surface(TopoDS::Face(face), false).GetType();
        ++all[way];
        if (type == GeomAbs_Sphere || type == GeomAbs_Torus) ++closed[way];
    }
    return closed[all[0] >= all[1] ? 1 : 0] > 0;
}

double surface_area(const TopoDS_Shape& shape) {
    GProp_GProps properties;
    BRepGProp::SurfaceProperties(shape, properties);
    return std::abs(properties.Mass());
}

// Whether it has a mesh.
bool add_face(Body& body, const TopoDS_Face& face) {
    TopLoc_Location place;
    const auto mesh = BRep_Tool::Triangulation(face, place);
    if (!mesh || mesh->NbTriangles() == 0 || !mesh->HasUVNodes()) return false;
    const auto first = static_cast<int>(body.points.size()) - 1;  // Open CASCADE counts from 1
    Bnd_Box2d used;
    for (int i = 1; i <= mesh->NbNodes(); ++i) {
        body.points.push_back(vector_of(mesh->Node(i).Transformed(place).XYZ()));
        used.Add(mesh->UVNode(i));
    }
    for (int i = 1; i <= mesh->NbTriangles(); ++i) {
        const auto corner = [&](int which) { return static_cast<Index>(first + mesh->Triangle(i).Value(which)); };
        body.triangles.push_back({corner(1), corner(2), corner(3)});
        body.face_of.push_back(static_cast<Index>(body.faces.size()));
    }
    body.faces.push_back(face_of(face, used));
    return true;
}

Body body_of(const TopoDS_Shape& solid, const Message_ProgressRange& progress) {
    Bnd_Box box;
    BRepBndLib::Add(solid, box);
    if (box.IsVoid()) return {};
    Body body{.deflection = std::max(std::sqrt(box.SquareExtent()) * deflection_share, 1e-6)};
    IMeshTools_Parameters fineness;
    fineness.Deflection = body.deflection;
    fineness.Angle = facet_angle;
    const BRepMesh_IncrementalMesh mesher(solid, fineness, progress);
    double lost = 0;
    for (const TopoDS_Shape& face : all_in(solid, TopAbs_FACE)) {
        if (!add_face(body, TopoDS::Face(face))) lost += surface_area(face);
    }
    body.damaged = lost > 0 && lost > most_area_lost * surface_area(solid);
    return body;
}

}  // namespace

StepModel read_model(std::istream& file) {
    ProgressForTurnery progress;
    Message_ProgressScope stages(progress.Start(), nullptr, 100);
    STEPControl_Reader reader;
    if (reader.ReadStream("model", file) != IFSelect_RetDone || has_broken_shapes(*reader.StepModel()))
        throw StepStatus::unreadable;
    stages.Next(parsing_share).Close();
    reader.TransferRoots(stages.Next(transfer_share));
    StepModel model;
    TColStd_SequenceOfAsciiString lengths;
    TColStd_SequenceOfAsciiString angles;
    reader.FileUnits(lengths, angles, angles);
    if (!lengths.IsEmpty()) model.unit = lengths.First().ToCString();
    if (reader.NbShapes() == 0) return model;

    std::vector<TopoDS_Shape> distinct;
    std::map<const TopoDS_TShape*, Index> copies;
    for (const TopoDS_Shape& solid : solids_in(reader.OneShape())) {
        if (++copies[solid.TShape().get()] == 1) distinct.push_back(solid);
    }
    if (distinct.size() > limits::bodies) throw StepStatus::too_many_bodies;
    auto names = names_in(reader);
    const Senses senses = senses_in(reader);
    std::size_t triangles = 0;
    for (const TopoDS_Shape& solid : distinct) {
        Body& body = model.bodies.emplace_back(
            body_of(solid, stages.Next(meshing_share / static_cast<double>(distinct.size()))));
        body.name = names[solid.TShape().get()];
        body.damaged = body.damaged || has_a_face_inside_out(solid, senses);
        body.copies = copies[solid.TShape().get()];
        triangles += body.triangles.size();
        if (triangles > limits::triangles) throw StepStatus::too_many_triangles;
    }
    return model;
}

}  // namespace turnery::solids
