"""Jupyter's own client, with what a test wants to know about a cell."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Self

from jupyter_client.blocking.client import BlockingKernelClient
from jupyter_client.manager import KernelManager

Message = dict[str, Any]
PATIENCE = 30  # seconds


@dataclass
class Answer:
    reply: Message
    published: list[Message]

    def contents(self, *types: str) -> list[Message]:
        return [message["content"] for message in self.published if message["msg_type"] in types]

    def shown(self, mime: str = "text/plain") -> str:
        return "".join(content["data"].get(mime, "") for content in self.contents("display_data", "execute_result"))

    def printed(self) -> str:
        return "".join(content["text"] for content in self.contents("stream"))


class Client:
    """One front end, with a session of its own."""

    def __init__(self, manager: KernelManager) -> None:
        self.jupyter = BlockingKernelClient()
        self.jupyter.load_connection_info(manager.get_connection_info())

    def __enter__(self) -> Self:
        self.jupyter.start_channels(hb=False)
        self.jupyter.wait_for_ready(PATIENCE)
        return self

    def __exit__(self, *_: object) -> None:
        self.jupyter.stop_channels()

    def send(self, msg_type: str, content: Message, channel: str = "shell") -> str:
        message = self.jupyter.session.msg(msg_type, content)
        getattr(self.jupyter, f"{channel}_channel").send(message)
        return str(message["msg_id"])

    def about(self, request: str, channel: str) -> Iterator[Message]:
        while True:
            message = getattr(self.jupyter, f"{channel}_channel").get_msg(timeout=PATIENCE)
            if message["parent_header"].get("msg_id") == request:
                yield message

    def await_published(self, request: str, msg_type: str) -> Message:
        return next(message for message in self.about(request, "iopub") if message["msg_type"] == msg_type)

    def published(self, request: str) -> list[Message]:
        """What is left to read on IOPub about a request, up to its idle."""
        messages: list[Message] = []
        stream = self.about(request, "iopub")
        while not messages or messages[-1]["content"] != {"execution_state": "idle"}:
            messages.append(next(stream))
        return messages

    def answer(self, request: str, channel: str = "shell") -> Answer:
        published = self.published(request)
        return Answer(next(self.about(request, channel))["content"], published)

    def run(self, code: str, **options: Any) -> Answer:
        return self.answer(self.jupyter.execute(code, **options))

    def value(self, code: str) -> str:
        answer = self.run(code)
        assert answer.reply["status"] == "ok", answer.reply
        return answer.shown()
