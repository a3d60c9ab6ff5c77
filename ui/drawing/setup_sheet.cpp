#include "ui/drawing/setup_sheet.hpp"

#include <cairo-pdf.h>
#include <wx/dcprint.h>
#include <wx/print.h>

#include "platform/files.hpp"
#include "text/text.hpp"
#include "ui/drawing/scene.hpp"
#include "ui/drawing/tool_picture.hpp"
#include "ui/widgets/widgets.hpp"

namespace turnery::ui {
namespace {

// A4 on its side, in pixels of 1/96 inch.
constexpr double page_width = 1122;
constexpr double page_height = 793;
constexpr double margin = 44;

// A part with no name goes by its file's, or else by its size.
std::string title_for(const Job& job, const std::filesystem::path& file) {
    const Setup& setup = job.setup();
    if (!trimmed(job.part().name).empty()) return one_line(job.part().name);
    if (!file.empty() || job.part().program) return file.empty() ? tr("program") : one_line(file.stem().string());
    return tr("Ø{} × {}", shown(largest_diameter_of(job.shape()).mm(), Quantity::length, setup.units),
              shown_length(setup.length(), setup.units));
}

class Sheet {
public:
    explicit Sheet(const Workbench& workbench)
        : job_(workbench.job_for_a_new_bar()), title_(title_for(*job_, workbench.document().file())) {
        static_cast<void>(job_->proven_path());
        for (const std::string& warning : job_->warnings()) rows_.push_back({tr("Warning"), warning});
        for (const ReportRow& row : plan_rows(*job_, times_of(*job_, workbench.machine()), Detail::full))
            rows_.push_back(row);
        if (!job_->part().notes.empty()) rows_.push_back({tr("Notes"), job_->part().notes});
    }

    // Draws page `number` (from 1), and says whether there is another.
    bool draw(wxGraphicsContext* context, int number) {
        Painter painter(context, light_palette(), wxFontInfo(18).Bold());
        const wxColour& ink = painter.colours().ink;
        const double width = page_width - 2 * margin;
        const int setup = job_->setup().number;
        painter.paragraph(tr("Setup sheet: {}", title_) + (setup == 0 ? "" : tr(", set-up {} of 2", setup)),
                          {margin, margin, width, 40}, ink);
        painter.set_font(wxFontInfo(10));
        double y = margin + 46;
        if (number == 1) {
            const wxRect2DDouble area(margin, y, width, 380);
            const Scene scene{.part = &job_->part(), .shape = &job_->shape(), .job = job_.get(), .dimensions = true};
            draw_scene(painter, scene.viewport_for(area), area, scene);
            y += area.m_height + gap;
            draw_tool(painter, {page_width - margin - 220, y, 220, 140}, job_->setup().tool);
        }
        first_rows_.resize(static_cast<std::size_t>(number));
        std::size_t row = first_rows_.back();
        for (; row < rows_.size(); ++row) {
            const double room = page_height - margin - y;
            const bool long_text = rows_[row].text.size() > 400 || rows_[row].text.find('\n') != std::string::npos;
            if (room < (rows_[row].text.size() > 200 ? 72 : 36) || (long_text && room < page_height / 2)) break;
            painter.paragraph(rows_[row].label, {margin, y, 110, room}, painter.colours().quiet);
            y += painter.paragraph(rows_[row].text, {margin + 116, y, width - 350, room}, ink) + 3;
        }
        first_rows_.push_back(row);
        return row < rows_.size();
    }

private:
    std::shared_ptr<const Job> job_;
    std::string title_;
    std::vector<ReportRow> rows_;
    std::vector<std::size_t> first_rows_{0};  // of each page so far
};

// Returns the PDF, and counts its pages.
std::string pdf_of(Sheet& sheet, int& pages) {
    constexpr double points_per_pixel = 0.75;
    std::string bytes;
    const auto append = [](void* text, const unsigned char* data, unsigned size) {
        static_cast<std::string*>(text)->append(reinterpret_cast<const char*>(data), size);
        return CAIRO_STATUS_SUCCESS;
    };
    cairo_surface_t* const surface = cairo_pdf_surface_create_for_stream(append, &bytes, page_width * points_per_pixel,
                                                                         page_height * points_per_pixel);
    pages = 0;
    for (bool more = true; more;) {
        cairo_t* const cairo = cairo_create(surface);
        cairo_scale(cairo, points_per_pixel, points_per_pixel);
        more = sheet.draw(wxGraphicsRenderer::GetCairoRenderer()->CreateContextFromNativeContext(cairo), ++pages);
        cairo_show_page(cairo);
        cairo_destroy(cairo);
    }
    cairo_surface_finish(surface);
    cairo_surface_destroy(surface);
    return bytes;
}

class Printout : public wxPrintout {
public:
    explicit Printout(const Workbench& workbench) : wxPrintout(wx(one_line(workbench.part().name))), sheet_(workbench) {
        pdf_of(sheet_, pages_);
    }

    bool HasPage(int number) override { return number <= pages_; }
    void GetPageInfo(int* least, int* most, int* from, int* to) override {
        *least = *from = 1;
        *most = *to = pages_;
    }

    bool OnPrintPage(int number) override {
        auto* const cairo = static_cast<cairo_t*>(GetDC()->GetImpl()->GetCairoContext());
        cairo_save(cairo);
        double left = 0;
        double top = 0;
        double right = 0;
        double bottom = 0;
        cairo_clip_extents(cairo, &left, &top, &right, &bottom);
        const double scale = std::min((right - left) / page_width, (bottom - top) / page_height);
        cairo_translate(cairo, left, top);
        cairo_scale(cairo, scale, scale);
        sheet_.draw(wxGraphicsRenderer::GetCairoRenderer()->CreateContextFromNativeContext(cairo), number);
        cairo_restore(cairo);
        return true;
    }

private:
    Sheet sheet_;
    int pages_ = 0;
};

}  // namespace

void save_setup_sheet(const Workbench& workbench, const std::filesystem::path& pdf) {
    Sheet sheet(workbench);
    int pages = 0;
    write_file(pdf, pdf_of(sheet, pages));
}

void print_setup_sheet(wxWindow* parent, const Workbench& workbench) {
    Printout printout(workbench);
    wxPrintDialogData settings;
    settings.GetPrintData().SetOrientation(wxLANDSCAPE);
    if (!wxPrinter(&settings).Print(parent, &printout) && wxPrinter::GetLastError() == wxPRINTER_ERROR) {
        throw InputError(tr("the sheet could not be printed; save it as PDF instead"));
    }
}

}  // namespace turnery::ui
