"""Jupyter's own suite for kernels."""

import jupyter_kernel_test


class TestKernel(jupyter_kernel_test.KernelTests):
    kernel_name = "iwip"
    language_name = "iwip"
    file_extension = ".iwip"

    code_hello_world = "print('hello, world')"
    code_generate_error = "%iwip a->ab,b->ab"
    code_inspect_sample = "pinps"
    completion_samples = [{"text": "%traint", "matches": {"%traintrack"}}, {"text": "enumer", "matches": {"enumerate"}}]
    complete_code_samples = ["1", "phi = a->ab,b->a", "%iwip a->ab,b->a", "def f(x):\n    return x\n\n"]
    incomplete_code_samples = ["def f(x):", "print(1,", "%iwip a->ab,"]
    invalid_code_samples = ["1 +* 2"]
    code_execute_result = [
        {"code": "2*3^2", "result": "18"},
        {"code": "iwip('a->ab,b->ac,c->a').fully_irreducible", "result": "True"},
        {"code": "iwip('a->ab,b->ac,c->a')", "mime": "text/html"},
    ]
    code_display_data = [{"code": "%iwip a->ab,b->ac,c->a\nNone", "mime": "text/html"}]
    code_history_pattern = "2?3*"
    supported_history_operations = ("tail", "range", "search")

    # Cells have no pager and no standard error, and do not clear their output.
    test_pager = test_execute_stderr = test_clear_output = None
