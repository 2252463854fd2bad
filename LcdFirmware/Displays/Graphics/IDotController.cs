namespace LcdFirmware.Displays
{
    /// <summary>What a controller adds to carry a canvas.</summary>
    internal interface IDotController
    {
        /// <summary>A blank picture in the controller's own byte order.</summary>
        FrameBuffer CreateFrameBuffer();

        /// <summary>Sends the touched bytes that differ from the glass.</summary>
        void Show(FrameBuffer frame);
    }
}
