// What the window shows and edits: the document, its plan, the selection and the machine. It knows no widgets.
#pragma once

#include <functional>

#include "editor/document.hpp"
#include "editor/replanner.hpp"

namespace turnery {

class Workbench {
public:
    enum class Change {
        document,
        part,
        draft,
        plan,
        cures,
        selection,
        operation,
        move,
        machine,
        library,
        lock,
        quick,
        bar
    };

    /// Runs a function later, on the thread that owns the workbench.
    using Post = std::function<void(std::function<void()>)>;
    Workbench(const Post& post, Machine machine);

    void listen(std::function<void(Change)> listener) { listeners_.push_back(std::move(listener)); }

    [[nodiscard]] const Document& document() const { return document_; }
    /// The document's, with the last proposal for the choices that it leaves open.
    [[nodiscard]] const Part& part() const { return part_; }
    [[nodiscard]] const PartShape& shape() const { return shape_; }

    /// The surface whose segments are being edited, and selected.
    [[nodiscard]] Surface surface() const { return surface_; }
    void edit_surface(Surface surface);
    [[nodiscard]] const std::vector<Segment>& segments() const { return part().segments_of(surface_); }

    /// The set-up, 1 or 2, that the plan is of.
    [[nodiscard]] int setup() const { return setup_; }
    void choose_setup(int setup);

    [[nodiscard]] const std::vector<Tool>& library() const { return library_; }
    void set_library(std::vector<Tool> library);
    [[nodiscard]] std::optional<Tool> main_tool() const { return ToolRack(part(), library_).main_tool(); }

    [[nodiscard]] const Machine& machine() const { return machine_; }
    [[nodiscard]] std::optional<std::size_t> selection() const { return selection_; }

    /// The last plan that was finished. While `planning`, it is of an earlier state of the part.
    [[nodiscard]] const Plan& plan() const { return plan_; }
    [[nodiscard]] bool planning() const { return planned_ != requested_; }

    /// While `planning`, newer moves than the plan's, which are still being checked; or null.
    [[nodiscard]] const Path* draft() const { return draft_.get(); }

    /// The job for the part as it is now. Throws InputError or UnsafeError if there is none yet.
    [[nodiscard]] std::shared_ptr<const Job> job() const;

    /// The same on the part's own stock, for a file: that is used when this bar is long gone.
    [[nodiscard]] std::shared_ptr<const Job> job_for_a_new_bar() const;

    /// The bar in the chuck, as the last cut left it. Null while it is whole.
    [[nodiscard]] const std::shared_ptr<const Bar>& bar() const { return bar_; }
    void set_bar(std::shared_ptr<const Bar> bar, bool job_is_done);
    [[nodiscard]] bool job_is_done() const { return job_is_done_; }

    /// A job goes on being planned on the bar as it found it. From here on it is another job, which finds `bar`.
    void begin_next_job();
    [[nodiscard]] const std::shared_ptr<const Bar>& found_bar() const { return found_; }

    /// While it is locked, as under a running cut, everything that would change the part or the machine does nothing.
    void lock(bool locked);
    [[nodiscard]] bool locked() const { return locked_; }

    void open(Document document);
    void edit(const std::function<void(Part&)>& change, const void* typist = nullptr);

    /// This is an edit, except that a sample or a new part which is as it was opened still has nothing to save.
    void show_in(Units units);

    void undo();
    void redo();
    void save_as(const std::filesystem::path& file, IfChanged if_changed = IfChanged::refuse);
    void select(std::optional<std::size_t> segment);

    /// The index in the plan's operations of the one that is looked at.
    void select_operation(std::optional<std::size_t> operation);
    [[nodiscard]] std::optional<std::size_t> selected_operation() const { return operation_; }

    /// Whether the part is made by a quick job's form. Opening another ends that.
    void set_quick(bool quick);
    [[nodiscard]] bool quick() const { return quick_; }

    /// The line of a program that is selected or running, or 0; and the move that it makes, if any.
    void mark_line(std::size_t line);
    [[nodiscard]] std::size_t marked_line() const { return marked_line_; }
    [[nodiscard]] std::optional<std::size_t> marked_move() const;

    void set_machine(Machine machine);

    /// Whoever made the change that listeners are being told of.
    [[nodiscard]] const void* typist() const { return typist_; }

private:
    void part_changed();
    void take_part();
    void settle_proposal();
    [[nodiscard]] bool is_for_the_found_bar() const;
    void take(std::uint64_t number, const std::shared_ptr<const Path>& draft);
    void take(std::uint64_t number, const Plan& plan);
    void tell(Change change);

    Document document_;
    Part part_;
    std::optional<Part> proposal_;
    PartShape shape_;
    Surface surface_ = Surface::outside;
    int setup_ = 1;
    std::vector<Tool> library_ = standard_tools();
    Machine machine_;
    std::shared_ptr<const Bar> bar_;
    std::shared_ptr<const Bar> found_;
    bool job_is_done_ = false;
    Plan plan_;
    std::shared_ptr<const Path> draft_;
    std::optional<std::size_t> selection_;
    std::optional<std::size_t> operation_;
    std::size_t marked_line_ = 0;
    bool quick_ = false;
    bool locked_ = false;
    const void* typist_ = nullptr;
    std::uint64_t requested_ = 0;
    std::uint64_t planned_ = 0;
    std::vector<std::function<void(Change)>> listeners_;
    Replanner replanner_;  // last, so that its thread ends first
};

}  // namespace turnery
